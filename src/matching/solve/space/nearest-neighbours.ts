// The nearest neighbours of each point.
//
// A k-d tree, built in n log n. In many dimensions a search is cut short. Each neighbour then still comes with a lower
// bound on the true distance, so the bounds that rest on these lists stay true.
import quickselect from "quickselect";
import { placesIn } from "../../../base/counting.js";
import { type Space, squaredDistance, weightOfSquared } from "./space.js";

const LEAF = 12;
/** Leaves that one search may visit beyond those it needs to fill its list. */
const MAX_LEAVES = 48;

type Tree = Int32Array | { readonly axis: number; readonly cut: number; readonly low: Tree; readonly high: Tree };

export interface Neighbours {
  readonly each: number;
  /** For source s, from s·each on: nearby targets, nearest first. */
  readonly lists: Int32Array;
  /** At the same place: a weight that the true first, second, … nearest target is sure to reach. */
  readonly floors: Float64Array;
}

function widestAxis({ dimension, coordinates }: Space, points: readonly number[]): number {
  let widest = 0;
  let width = -1;
  for (let axis = 0; axis < dimension; axis++) {
    let least = Infinity;
    let most = -Infinity;
    for (let place = 0; place < points.length; place++) {
      const value = coordinates[points[place] * dimension + axis];
      if (value < least) least = value;
      if (value > most) most = value;
    }
    if (most - least <= width) continue;
    widest = axis;
    width = most - least;
  }
  return widest;
}

/** A strict order of points. */
type Order = (one: number, other: number) => number;

/** Halves the points along their widest axis, again and again. Ties along an axis keep the order that they had before. */
function buildTree(space: Space, points: number[], before: Order): Tree {
  if (points.length <= LEAF) return Int32Array.from(points.sort(before));
  const { dimension, coordinates } = space;
  const axis = widestAxis(space, points);
  const order: Order = (one, other) =>
    coordinates[one * dimension + axis] - coordinates[other * dimension + axis] || before(one, other);
  const middle = points.length >> 1;
  quickselect(points, middle, 0, points.length - 1, order);
  return {
    axis,
    cut: coordinates[points[middle] * dimension + axis],
    low: buildTree(space, points.slice(0, middle), order),
    high: buildTree(space, points.slice(middle), order),
  };
}

function treeOf(space: Space, targets: ArrayLike<number>): Tree {
  const places = placesIn(targets, space.count);
  return buildTree(space, Array.from(targets), (one, other) => places[one] - places[other]);
}

/** The `each` nearest targets of every source, itself aside. There must be that many. */
export function nearest(
  space: Space,
  sources: ArrayLike<number>,
  targets: ArrayLike<number>,
  each: number,
): Neighbours {
  const tree = treeOf(space, targets);
  const lists = new Int32Array(sources.length * each);
  const floors = new Float64Array(sources.length * each).fill(Infinity);
  // How far the source lies outside the current cell along each axis.
  const outside = new Float64Array(space.dimension);

  for (let s = 0; s < sources.length; s++) {
    const source = sources[s];
    const first = s * each;
    const last = (s + 1) * each - 1;
    let leavesLeft = MAX_LEAVES + each;
    let unexplored = Infinity;

    const visit = (node: Tree, squaredToCell: number): void => {
      if (squaredToCell >= floors[last]) return;
      if (leavesLeft <= 0) unexplored = Math.min(unexplored, squaredToCell);
      else if (node instanceof Int32Array) {
        leavesLeft--;
        for (const target of node) {
          const squared = squaredDistance(space, source, target);
          if (target === source || squared >= floors[last]) continue;
          let place = last;
          for (; place > first && floors[place - 1] > squared; place--) {
            floors[place] = floors[place - 1];
            lists[place] = lists[place - 1];
          }
          floors[place] = squared;
          lists[place] = target;
        }
      } else {
        const beyond = space.coordinates[source * space.dimension + node.axis] - node.cut;
        const before = outside[node.axis];
        visit(beyond < 0 ? node.low : node.high, squaredToCell);
        outside[node.axis] = beyond;
        visit(beyond < 0 ? node.high : node.low, squaredToCell + (beyond * beyond - before * before));
        outside[node.axis] = before;
      }
    };
    visit(tree, 0);
    for (let place = first; place <= last; place++) {
      floors[place] = weightOfSquared(space, Math.min(floors[place], unexplored));
    }
  }
  return { each, lists, floors };
}

export type Lists = Pick<Neighbours, "each" | "lists">;

export const listOf = ({ each, lists }: Lists, source: number): Int32Array =>
  lists.subarray(source * each, (source + 1) * each);

/** For each source, a floor on its total weight to any `count` targets. */
export function leastWeights({ each, floors }: Neighbours, count: number): Float64Array {
  return new Float64Array(floors.length / each).map((_, s) =>
    floors.subarray(s * each, s * each + count).reduce((sum, floor) => sum + floor, 0),
  );
}
