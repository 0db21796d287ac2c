declare module "edmonds-blossom-fixed" {
  /** A matching of greatest weight: each vertex's partner, or −1. */
  export default function blossom(edges: [number, number, number][], maxCardinality: boolean): number[];
}
