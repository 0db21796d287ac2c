// The cheapest set of nodes, where each node has a price and each arc that leaves the set has one: a minimum cut.
//
// Goldberg and Tarjan's push-relabel method, highest label first. A node with a negative price supplies that much flow,
// and one with a positive price can take it in. Supply that finds no taker marks the set. No flow exceeds the total
// supply, so rounding is small beside that total however dear an arc is.

const NONE = -1;
/** A node that is relabelled so often waits for the next exact labels. Its flow is most likely trapped. */
const RELABELS_IN_A_ROUND = 4;

/** It is built node by node and arc by arc. Arc a runs against arc a ^ 1. */
export class Network {
  /** A node's supply, or minus what it can take in. */
  readonly excess: Float64Array;
  readonly firstArc: Int32Array;
  nextArc = new Int32Array(1_024);
  targets = new Int32Array(1_024);
  room = new Float64Array(1_024);
  arcs = 0;

  constructor(readonly nodes: number) {
    this.excess = new Float64Array(nodes);
    this.firstArc = new Int32Array(nodes).fill(NONE);
  }

  /** The price may be Infinity. */
  charge(node: number, price: number): void {
    this.excess[node] -= price;
  }

  /** The price is due if `from` is in the set and `to` is not. It may be Infinity. */
  join(from: number, to: number, price: number): void {
    if (this.arcs === this.room.length) this.grow();
    this.append(from, to, price);
    this.append(to, from, 0);
  }

  private append(from: number, to: number, room: number): void {
    this.nextArc[this.arcs] = this.firstArc[from];
    this.targets[this.arcs] = to;
    this.room[this.arcs] = room;
    this.firstArc[from] = this.arcs;
    this.arcs += 1;
  }

  private grow(): void {
    const { nextArc, targets, room, arcs } = this;
    this.nextArc = new Int32Array(2 * arcs);
    this.targets = new Int32Array(2 * arcs);
    this.room = new Float64Array(2 * arcs);
    this.nextArc.set(nextArc);
    this.targets.set(targets);
    this.room.set(room);
  }
}

/** Breadth-first search over the arcs with room: along them from the supplies, or against them from the takers. */
function distancesFrom(network: Network, ends: "supplies" | "takers"): Int32Array {
  const { nodes, excess, firstArc, nextArc, targets, room } = network;
  const against = Number(ends === "takers");
  const distances = new Int32Array(nodes).fill(NONE);
  const queue = new Int32Array(nodes);
  let size = 0;
  for (let node = 0; node < nodes; node++) {
    if (against ? excess[node] >= 0 : excess[node] <= 0) continue;
    distances[node] = 0;
    queue[size] = node;
    size += 1;
  }
  for (let place = 0; place < size; place++) {
    for (let arc = firstArc[queue[place]]; arc !== NONE; arc = nextArc[arc]) {
      if (distances[targets[arc]] !== NONE || room[arc ^ against] === 0) continue;
      distances[targets[arc]] = distances[queue[place]] + 1;
      queue[size] = targets[arc];
      size += 1;
    }
  }
  return distances;
}

/** Pushes flow down the labels, which are at most the distances to the takers. False if no supply can reach one. */
function pushRound(network: Network): boolean {
  const { nodes, excess, firstArc, nextArc, targets, room } = network;
  const labels = distancesFrom(network, "takers");
  const relabels = new Uint8Array(nodes);
  // The nodes with a supply, in a stack for each label.
  const stacks: (number[] | undefined)[] = [];
  let highest = NONE;
  function activate(node: number): void {
    if (labels[node] === NONE) return;
    while (stacks.length <= labels[node]) stacks.push(undefined);
    const stack = stacks[labels[node]] ?? [];
    stack.push(node);
    stacks[labels[node]] = stack;
    highest = Math.max(highest, labels[node]);
  }

  function discharge(node: number): void {
    let lowest = Infinity;
    for (let arc = firstArc[node]; arc !== NONE && excess[node] > 0; arc = nextArc[arc]) {
      const target = targets[arc];
      if (room[arc] === 0 || labels[target] === NONE) continue;
      if (labels[target] >= labels[node]) {
        lowest = Math.min(lowest, labels[target]);
        continue;
      }
      const flow = Math.min(excess[node], room[arc]);
      const wasActive = excess[target] > 0;
      room[arc] -= flow;
      room[arc ^ 1] += flow;
      excess[node] -= flow;
      excess[target] += flow;
      if (!wasActive && excess[target] > 0) activate(target);
    }
    if (excess[node] === 0) return;
    labels[node] = lowest === Infinity ? NONE : lowest + 1;
    relabels[node] += 1;
    if (relabels[node] < RELABELS_IN_A_ROUND) activate(node);
  }

  for (let node = 0; node < nodes; node++) {
    if (excess[node] > 0) activate(node);
  }
  const hasWork = highest !== NONE;
  while (highest !== NONE) {
    const node = stacks[highest]?.pop();
    if (node === undefined) highest -= 1;
    else discharge(node);
  }
  return hasWork;
}

/** Whether each node is in the smallest of the cheapest sets. `onRound` is told of each pass over the network. */
export function cheapestSet(network: Network, onRound?: () => void): (node: number) => boolean {
  while (pushRound(network)) onRound?.();
  const distances = distancesFrom(network, "supplies");
  return (node) => distances[node] !== NONE;
}
