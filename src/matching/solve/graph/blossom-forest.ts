// The nesting of blossoms. A blossom is an odd cycle of smaller ones, matched within itself but for one vertex, its
// base. A single vertex is the smallest kind.
import { indices } from "../../../base/counting.js";

export const NONE = -1;

/** An edge, from a vertex in one blossom to a vertex in another. */
export type Link = readonly [from: number, to: number];

interface Cycle {
  /** The first holds the base. */
  readonly children: readonly number[];
  /** From each child to the next. Those at odd places are matched. */
  readonly links: readonly Link[];
}

/** Blossoms are numbered with the vertices first. */
export interface Forest {
  readonly vertices: number;
  readonly mates: Int32Array;
  readonly parents: Int32Array;
  readonly bases: Int32Array;
  readonly sizes: Int32Array;
  readonly cycles: (Cycle | undefined)[];
  /** A blossom's vertices run from its first to its last, by way of `nextVertex`. */
  readonly firstVertex: Int32Array;
  readonly lastVertex: Int32Array;
  readonly nextVertex: Int32Array;
  /**
   * The vertices of an outermost blossom share a tag, which a blossom takes over from its largest child. So only the
   * smaller children's vertices are visited when it is made or dissolved.
   */
  readonly tagOfVertex: Int32Array;
  readonly tagOfBlossom: Int32Array;
  readonly ownerOfTag: Int32Array;
  readonly spareNumbers: number[];
}

export function forestOf(vertices: number): Forest {
  const all = 2 * vertices;
  return {
    vertices,
    mates: new Int32Array(vertices).fill(NONE),
    parents: new Int32Array(all).fill(NONE),
    bases: indices(all),
    sizes: new Int32Array(all).fill(1),
    cycles: Array<Cycle | undefined>(all).fill(undefined),
    firstVertex: indices(all),
    lastVertex: indices(all),
    nextVertex: new Int32Array(vertices).fill(NONE),
    tagOfVertex: indices(vertices),
    tagOfBlossom: indices(all),
    ownerOfTag: indices(vertices),
    spareNumbers: [...indices(all).subarray(vertices)],
  };
}

export const outermost = (forest: Forest, vertex: number): number => forest.ownerOfTag[forest.tagOfVertex[vertex]];

export function forEachVertex(forest: Forest, blossom: number, visit: (vertex: number) => void): void {
  let vertex = forest.firstVertex[blossom];
  for (let left = forest.sizes[blossom]; left > 0; left--) {
    visit(vertex);
    vertex = forest.nextVertex[vertex];
  }
}

function retag(forest: Forest, blossom: number, tag: number): void {
  if (forest.tagOfVertex[forest.firstVertex[blossom]] === tag) return;
  forEachVertex(forest, blossom, (vertex) => {
    forest.tagOfVertex[vertex] = tag;
  });
}

export function cycleOf({ cycles }: Forest, blossom: number): Cycle {
  const cycle = cycles[blossom];
  if (!cycle) throw new Error("a vertex has no cycle");
  return cycle;
}

/** Makes a blossom of outermost ones. */
export function enclose(forest: Forest, cycle: Cycle): number {
  const { children } = cycle;
  const { sizes, firstVertex, lastVertex } = forest;
  const [blossom] = forest.spareNumbers.splice(-1);
  const largest = children.reduce((one, other) => (sizes[other] > sizes[one] ? other : one));
  const tag = forest.tagOfBlossom[largest];
  forest.cycles[blossom] = cycle;
  forest.bases[blossom] = forest.bases[children[0]];
  forest.tagOfBlossom[blossom] = tag;
  forest.ownerOfTag[tag] = blossom;
  sizes[blossom] = 0;
  firstVertex[blossom] = firstVertex[children[0]];
  lastVertex[blossom] = lastVertex[children[children.length - 1]];
  children.forEach((child, place) => {
    forest.parents[child] = blossom;
    sizes[blossom] += sizes[child];
    retag(forest, child, tag);
    if (place > 0) forest.nextVertex[lastVertex[children[place - 1]]] = firstVertex[child];
  });
  return blossom;
}

/** Makes the children of an outermost blossom outermost. */
export function dissolve(forest: Forest, blossom: number): void {
  for (const child of cycleOf(forest, blossom).children) {
    forest.parents[child] = NONE;
    forest.ownerOfTag[forest.tagOfBlossom[child]] = child;
    retag(forest, child, forest.tagOfBlossom[child]);
  }
  forest.cycles[blossom] = undefined;
  forest.spareNumbers.push(blossom);
}

/** Makes a child the first of its cycle. Of the two ways from it to the old base, the even one changes its matching. */
function turn(forest: Forest, blossom: number, child: number, pending: [number, number][]): void {
  const { children, links } = cycleOf(forest, blossom);
  const start = children.indexOf(child);
  if (start === 0) return;
  const end = start % 2 === 1 ? children.length : start;
  for (let place = start % 2 === 1 ? start + 1 : 0; place < end; place += 2) {
    const [from, to] = links[place];
    forest.mates[from] = to;
    forest.mates[to] = from;
    pending.push([children[place], from], [children[(place + 1) % children.length], to]);
  }
  const turned = <Item>(items: readonly Item[]): Item[] => [...items.slice(start), ...items.slice(0, start)];
  forest.cycles[blossom] = { children: turned(children), links: turned(links) };
}

/** Matches a blossom anew within itself so that `vertex` is its base. The caller gives that vertex its mate. */
export function rebase(forest: Forest, outer: number, vertex: number): void {
  const pending: [number, number][] = [[outer, vertex]];
  for (const [blossom, base] of pending) {
    if (forest.bases[blossom] === base) continue;
    for (let child = base; child !== blossom; child = forest.parents[child]) {
      turn(forest, forest.parents[child], child, pending);
      forest.bases[forest.parents[child]] = base;
    }
  }
}
