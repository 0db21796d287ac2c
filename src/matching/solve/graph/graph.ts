// A sparse graph, with each edge as an arc from either end.

export interface Graph {
  /** The arcs from vertex v are those from `starts[v]` up to but without `starts[v + 1]`. */
  readonly starts: Int32Array;
  readonly sources: Int32Array;
  readonly targets: Int32Array;
  readonly costs: Float64Array;
}

/** One number for an edge, whichever end comes first. */
export const edgeKey = (vertices: number, one: number, other: number): number =>
  Math.min(one, other) * vertices + Math.max(one, other);

/** Edges that cost Infinity are left out. */
export function graphOf(
  vertices: number,
  keys: Iterable<number>,
  costOf: (one: number, other: number) => number,
): Graph {
  const edges = Array.from(keys, (key) => {
    const one = Math.floor(key / vertices);
    const other = key % vertices;
    return { one, other, cost: costOf(one, other) };
  }).filter(({ cost }) => cost < Infinity);

  const starts = new Int32Array(vertices + 1);
  for (const { one, other } of edges) {
    starts[one + 1] += 1;
    starts[other + 1] += 1;
  }
  for (let vertex = 0; vertex < vertices; vertex++) starts[vertex + 1] += starts[vertex];

  const arcs = 2 * edges.length;
  const graph = { starts, sources: new Int32Array(arcs), targets: new Int32Array(arcs), costs: new Float64Array(arcs) };
  const next = starts.slice();
  function addArc(from: number, to: number, cost: number): void {
    graph.sources[next[from]] = from;
    graph.targets[next[from]] = to;
    graph.costs[next[from]] = cost;
    next[from] += 1;
  }
  for (const { one, other, cost } of edges) {
    addArc(one, other, cost);
    addArc(other, one, cost);
  }
  return graph;
}
