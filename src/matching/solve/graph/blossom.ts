// Minimum-cost matching in a sparse graph, where a vertex may stay single at a penalty: Edmonds' blossom algorithm.
//
// Each vertex has a potential, at most the penalty, and each blossom a weight. An edge's slack is its cost, less the
// potentials of its ends, plus twice the weight of the blossoms that hold both. No slack is negative, and matched edges
// have none. One alternating tree grows at a time: the potentials and weights of its even blossoms rise with time, and
// those of its odd ones fall. They are stored as of time 0, and a queue holds the times at which something happens.
//
// Costs are even whole numbers and the penalty is whole, so every time is whole and every comparison exact.
//
// At the end the potentials and weights are a dual solution that proves the matching the cheapest. At most one tree is
// grown for each vertex, and most trees stay small.
import { Heap } from "../../../base/heap.js";
import * as F from "./blossom-forest.js";
import { NONE } from "./blossom-forest.js";
import type { Graph } from "./graph.js";

const EVEN = 1;
const FREE = 0;
const ODD = -1;

export interface Solution {
  readonly forest: F.Forest;
  readonly potentials: Float64Array;
  readonly weights: Float64Array;
}

interface State extends Solution {
  readonly graph: Graph;
  readonly penalty: number;
  /** The rate at which each outermost blossom's values change. */
  readonly labels: Int8Array;
  readonly labelled: number[];
  /** For an odd blossom, the edge by which the tree enters it. */
  readonly entries: F.Link[];
  /** Holds arcs by the time at which they lose their slack, and ~b by the time at which odd blossom b has no weight. */
  readonly queue: Heap;
  now: number;
  /** The even vertex that will reach the penalty first, and when. */
  dearest: number;
  deadline: number;
}

function setLabel(state: State, blossom: number, label: number): void {
  const shift = (state.labels[blossom] - label) * state.now;
  state.labels[blossom] = label;
  if (label !== FREE) state.labelled.push(blossom);
  if (shift === 0) return;
  state.weights[blossom] += shift;
  F.forEachVertex(state.forest, blossom, (vertex) => {
    state.potentials[vertex] += shift;
  });
}

/** Infinity unless the arc's slack is falling. */
function timeOf({ graph, forest, labels, potentials }: State, arc: number): number {
  const from = graph.sources[arc];
  const to = graph.targets[arc];
  const one = F.outermost(forest, from);
  const other = F.outermost(forest, to);
  const rate = labels[one] + labels[other];
  return one === other || rate <= 0 ? Infinity : (graph.costs[arc] - potentials[from] - potentials[to]) / rate;
}

/** Queues the arcs of a blossom that has become even or free. */
function scan(state: State, blossom: number): void {
  const { starts } = state.graph;
  const isEven = state.labels[blossom] === EVEN;
  F.forEachVertex(state.forest, blossom, (vertex) => {
    if (isEven && state.penalty - state.potentials[vertex] < state.deadline) {
      state.dearest = vertex;
      state.deadline = state.penalty - state.potentials[vertex];
    }
    for (let arc = starts[vertex]; arc < starts[vertex + 1]; arc++) {
      const time = timeOf(state, arc);
      if (time < state.deadline) state.queue.push(time, arc);
    }
  });
}

/** Adds a matched blossom to the tree as an odd one, and its mate as an even one. */
function grow(state: State, entry: F.Link): void {
  const { forest } = state;
  const odd = F.outermost(forest, entry[1]);
  setLabel(state, odd, ODD);
  state.entries[odd] = entry;
  if (odd >= forest.vertices) state.queue.push(state.weights[odd], ~odd);
  const even = F.outermost(forest, forest.mates[forest.bases[odd]]);
  if (state.labels[even] === EVEN) return;
  setLabel(state, even, EVEN);
  scan(state, even);
}

/** The edge from a blossom of the tree towards the root. At the root it leads to NONE. */
function linkUp({ forest, labels, entries }: State, blossom: number): F.Link {
  if (labels[blossom] === ODD) return [entries[blossom][1], entries[blossom][0]];
  return [forest.bases[blossom], forest.mates[forest.bases[blossom]]];
}

/** The paths from two blossoms of the tree up to the first that they share, which ends both. */
function pathsToAncestor(state: State, one: number, other: number): number[][] {
  const paths = [[one], [other]];
  const seen = new Set([one, other]);
  for (let side = 0; ; side = 1 - side) {
    const [, above] = linkUp(state, paths[side][paths[side].length - 1]);
    if (above === NONE) continue;
    const next = F.outermost(state.forest, above);
    paths[side].push(next);
    if (seen.has(next)) return paths.map((path) => path.slice(0, path.indexOf(next) + 1));
    seen.add(next);
  }
}

/** An edge between two even blossoms closes an odd cycle, which becomes one even blossom. */
function shrink(state: State, [from, to]: F.Link): void {
  const { forest, labels, weights } = state;
  const [near, far] = pathsToAncestor(state, F.outermost(forest, from), F.outermost(forest, to));
  const down = near.toReversed();
  const up = far.slice(0, -1);
  const linksDown = down.slice(1).map((child): F.Link => {
    const [inside, outside] = linkUp(state, child);
    return [outside, inside];
  });
  const links: F.Link[] = [...linksDown, [from, to], ...up.map((child) => linkUp(state, child))];
  const children = [...down, ...up];

  const odd = children.filter((child) => labels[child] === ODD);
  for (const child of odd) setLabel(state, child, EVEN);
  for (const child of odd) scan(state, child);
  for (const child of children) {
    weights[child] += state.now;
    labels[child] = FREE;
  }
  const blossom = F.enclose(forest, { children, links });
  weights[blossom] = -state.now;
  labels[blossom] = EVEN;
  state.labelled.push(blossom);
}

/** An odd blossom with no weight left gives way to its children. The even way from its entry to its base stays in the tree. */
function expand(state: State, blossom: number): void {
  const { forest, labels, weights } = state;
  const { children, links } = F.cycleOf(forest, blossom);
  const entries = [state.entries[blossom]];
  F.dissolve(forest, blossom);
  const start = children.indexOf(F.outermost(forest, entries[0][1]));
  if (start % 2 === 1) {
    for (let place = start + 1; place < children.length; place += 2) entries.push(links[place]);
  } else {
    for (let place = start - 2; place >= 0; place -= 2) entries.push([links[place][1], links[place][0]]);
  }

  // The children take over the label, so that the vertices of those that stay odd need not be visited.
  labels[blossom] = FREE;
  const staying = new Set(entries.map(([, to]) => F.outermost(forest, to)));
  for (const child of children) {
    labels[child] = ODD;
    weights[child] += state.now;
    if (!staying.has(child)) setLabel(state, child, FREE);
  }
  for (const entry of entries) grow(state, entry);
  for (const child of children) {
    if (labels[child] === FREE) scan(state, child);
  }
}

/** Gives an even vertex a new mate, or none, and changes the matching along its path to the root. */
function flip({ forest, entries }: State, start: number, newMate: number): void {
  let vertex = start;
  let mate = newMate;
  for (;;) {
    const even = F.outermost(forest, vertex);
    const above = forest.mates[forest.bases[even]];
    F.rebase(forest, even, vertex);
    forest.mates[vertex] = mate;
    if (above === NONE) return;
    const odd = F.outermost(forest, above);
    [vertex, mate] = entries[odd];
    F.rebase(forest, odd, mate);
    forest.mates[mate] = vertex;
  }
}

/** Acts on an arc that has lost its slack. True if that has enlarged the matching. */
function follow(state: State, arc: number): boolean {
  const { graph, forest, labels } = state;
  const isForward = labels[F.outermost(forest, graph.sources[arc])] === EVEN;
  const from = isForward ? graph.sources[arc] : graph.targets[arc];
  const to = isForward ? graph.targets[arc] : graph.sources[arc];
  const reached = F.outermost(forest, to);
  if (labels[reached] === EVEN) shrink(state, [from, to]);
  else if (forest.mates[forest.bases[reached]] !== NONE) grow(state, [from, to]);
  else {
    flip(state, from, to);
    F.rebase(forest, reached, to);
    forest.mates[to] = from;
    return true;
  }
  return false;
}

/** Grows a tree until it meets a single vertex, or one of its own reaches the penalty and becomes single in the root's place. */
function growTree(state: State, root: number): void {
  const { queue, labels, weights } = state;
  setLabel(state, root, EVEN);
  scan(state, root);
  while (queue.leastKey() < state.deadline) {
    const time = queue.leastKey();
    const item = queue.pop();
    const isCurrent = item < 0 ? labels[~item] === ODD && weights[~item] === time : timeOf(state, item) === time;
    if (!isCurrent) continue;
    state.now = time;
    if (item < 0) expand(state, ~item);
    else if (follow(state, item)) return;
  }
  state.now = state.deadline;
  flip(state, state.dearest, NONE);
}

function clearTree(state: State): void {
  for (const blossom of state.labelled.splice(0)) setLabel(state, blossom, FREE);
  state.queue.clear();
  state.now = 0;
  state.deadline = Infinity;
}

/** Raises each potential as far as it goes, and matches the edges that lose their slack first. */
function startGreedily({ graph, forest, potentials, penalty }: State): void {
  const { starts, targets, costs } = graph;
  const { mates } = forest;
  potentials.fill(penalty);
  graph.sources.forEach((vertex, arc) => {
    potentials[vertex] = Math.min(potentials[vertex], costs[arc] / 2);
  });
  for (let vertex = 0; vertex < forest.vertices; vertex++) {
    if (mates[vertex] !== NONE) continue;
    let highest = penalty;
    let mate = NONE;
    for (let arc = starts[vertex]; arc < starts[vertex + 1]; arc++) {
      const allowed = costs[arc] - potentials[targets[arc]];
      if (allowed < highest) mate = NONE;
      highest = Math.min(highest, allowed);
      if (allowed === highest && mates[targets[arc]] === NONE) mate = targets[arc];
    }
    potentials[vertex] = highest;
    if (mate === NONE) continue;
    mates[vertex] = mate;
    mates[mate] = vertex;
  }
}

export function cheapestMatching(graph: Graph, penalty: number, progress?: (share: number) => void): Solution {
  const vertices = graph.starts.length - 1;
  const state: State = {
    graph,
    penalty,
    forest: F.forestOf(vertices),
    potentials: new Float64Array(vertices),
    weights: new Float64Array(2 * vertices),
    labels: new Int8Array(2 * vertices),
    labelled: [],
    entries: Array<F.Link>(2 * vertices).fill([NONE, NONE]),
    queue: new Heap(),
    now: 0,
    dearest: NONE,
    deadline: Infinity,
  };
  startGreedily(state);
  for (let root = 0; root < vertices; root++) {
    if (state.forest.mates[root] !== NONE || state.potentials[root] === penalty) continue;
    progress?.(root / vertices);
    growTree(state, root);
    clearTree(state);
  }
  return state;
}

/**
 * The vertices in an order that keeps each blossom's together, and the weight of the blossoms that hold each and the
 * next. The weight that two vertices share is then the least of those between them.
 */
export function nesting({ forest, weights }: Solution): { order: Int32Array; shared: Float64Array } {
  const order: number[] = [];
  const sharedWithNext = new Float64Array(forest.vertices);
  const pending: [number, number][] = [];
  for (const blossom of new Set(forest.tagOfVertex.map((tag) => forest.ownerOfTag[tag]))) {
    F.forEachVertex(forest, blossom, (vertex) => order.push(vertex));
    pending.push([blossom, 0]);
  }
  for (const [blossom, around] of pending) {
    for (const child of forest.cycles[blossom]?.children ?? []) {
      const last = forest.lastVertex[child];
      if (last !== forest.lastVertex[blossom]) sharedWithNext[last] = around + weights[blossom];
      pending.push([child, around + weights[blossom]]);
    }
  }
  return { order: Int32Array.from(order), shared: Float64Array.from(order, (vertex) => sharedWithNext[vertex]) };
}
