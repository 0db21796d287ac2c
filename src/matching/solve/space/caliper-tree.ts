// Which of many points lie within the calipers of a given one, the nearest first?
//
// A k-d tree. Its axes are the calipers' columns and, if distances matter, the scores. The boxes only rule points out,
// with room for rounding, and each point that is reported has passed the exact test. Building takes n log n.
import { type Caliper, isCompatible } from "../model/constraints.js";
import { type Space, weightOfSquared } from "./space.js";

const LEAF_SIZE = 24;
/** A score that has more digits than a double lies this close to its leading part, as a share of its size. */
const ROUNDING = 1e-15;

interface Query {
  readonly point: number;
  readonly centre: Float64Array;
  /** How far the calipers reach along their axes. */
  readonly radii: Float64Array;
  readonly visit: (place: number) => number;
  reach: number;
}

export class CaliperTree {
  private readonly axes: number;
  /** A record for each point, in the order of the leaves: its value on each axis, then its place in `points`. */
  private readonly records: Float64Array;
  /** For each node and axis, the least and the greatest value. The children of node i are 2i and 2i + 1. */
  private readonly boxes: Float64Array;
  private readonly splitAxes: Int32Array;
  private readonly centre: Float64Array;
  private readonly radii: Float64Array;

  constructor(
    private readonly points: ArrayLike<number>,
    private readonly calipers: readonly Caliper[],
    private readonly space?: Space,
  ) {
    this.axes = calipers.length + (space?.dimension ?? 0);
    this.centre = new Float64Array(this.axes);
    this.radii = new Float64Array(calipers.length);
    this.records = new Float64Array(points.length * (this.axes + 1));
    for (let place = 0; place < points.length; place++) {
      this.locate(points[place], this.records, place * (this.axes + 1));
      this.records[place * (this.axes + 1) + this.axes] = place;
    }
    const nodes = 4 * Math.ceil(points.length / LEAF_SIZE) + 2;
    this.boxes = new Float64Array(2 * nodes * this.axes);
    this.splitAxes = new Int32Array(nodes);
    this.build(1, 0, points.length);
  }

  /**
   * Visits the places of the points within the calipers of `point`, and may skip those that weigh `reach` or more with
   * it. `visit` returns the reach from then on, so 0 ends the search. It must not search this tree itself.
   */
  search(point: number, reach: number, visit: (place: number) => number): void {
    const { centre, radii, calipers } = this;
    this.locate(point, centre, 0);
    for (let axis = 0; axis < radii.length; axis++) {
      const { width } = calipers[axis];
      radii[axis] = width + ROUNDING * (width + Math.abs(centre[axis]));
    }
    this.descend({ point, centre, radii, visit, reach }, 1, 0, this.points.length);
  }

  private locate(point: number, target: Float64Array, start: number): void {
    const { calipers, space } = this;
    for (let axis = 0; axis < calipers.length; axis++) target[start + axis] = calipers[axis].line.high[point];
    if (!space) return;
    for (let axis = 0; axis < space.dimension; axis++) {
      target[start + calipers.length + axis] = space.coordinates[point * space.dimension + axis];
    }
  }

  private build(node: number, start: number, end: number): void {
    const { axes, records, boxes } = this;
    for (let axis = 0; axis < axes; axis++) {
      let least = Infinity;
      let greatest = -Infinity;
      for (let record = start; record < end; record++) {
        const value = records[record * (axes + 1) + axis];
        if (value < least) least = value;
        if (value > greatest) greatest = value;
      }
      boxes[2 * (node * axes + axis)] = least;
      boxes[2 * (node * axes + axis) + 1] = greatest;
    }
    if (end - start <= LEAF_SIZE) return;
    const middle = (start + end) >>> 1;
    this.splitAxes[node] = this.widestAxis(node);
    this.select(this.splitAxes[node], start, end - 1, middle);
    this.build(2 * node, start, middle);
    this.build(2 * node + 1, middle, end);
  }

  /** The axis that spans most calipers' widths. Once the box fits within them all, the widest score. */
  private widestAxis(node: number): number {
    const { axes, boxes, calipers } = this;
    let best = 0;
    let most = 0;
    for (let axis = 0; axis < axes; axis++) {
      if (axis === calipers.length && most > 1) break;
      if (axis === calipers.length) most = 0;
      const span = boxes[2 * (node * axes + axis) + 1] - boxes[2 * (node * axes + axis)];
      const size = axis < calipers.length ? span / calipers[axis].width : span;
      if (!(size > most)) continue;
      best = axis;
      most = size;
    }
    return best;
  }

  /** Hoare's selection: no record before `middle` is greater than it, and none after it is less. */
  private select(axis: number, first: number, last: number, middle: number): void {
    const { records } = this;
    const size = this.axes + 1;
    while (first < last) {
      const pivot = records[middle * size + axis];
      let left = first;
      let right = last;
      while (left <= right) {
        while (records[left * size + axis] < pivot) left += 1;
        while (records[right * size + axis] > pivot) right -= 1;
        if (left > right) break;
        for (let field = 0; field < size; field++) {
          const value = records[left * size + field];
          records[left * size + field] = records[right * size + field];
          records[right * size + field] = value;
        }
        left += 1;
        right -= 1;
      }
      if (right < middle) first = left;
      if (middle < left) last = right;
    }
  }

  /** No point of the box weighs less with the query's. Infinity if the box is outside a caliper. */
  private leastWeight({ centre, radii }: Query, node: number): number {
    const { axes, boxes, space } = this;
    let squared = 0;
    for (let axis = 0; axis < axes; axis++) {
      const box = 2 * (node * axes + axis);
      const distance = Math.max(0, boxes[box] - centre[axis], centre[axis] - boxes[box + 1]);
      if (axis >= radii.length) squared += distance * distance;
      else if (distance > radii[axis]) return Infinity;
    }
    return space ? weightOfSquared(space, squared) : 0;
  }

  private descend(query: Query, node: number, start: number, end: number): void {
    const least = this.leastWeight(query, node);
    if (least >= query.reach) return;
    if (end - start <= LEAF_SIZE) {
      for (let record = start; record < end && least < query.reach; record++) this.offer(query, record);
      return;
    }
    const middle = (start + end) >>> 1;
    const axis = this.splitAxes[node];
    const isLeftNearer = query.centre[axis] <= this.boxes[2 * (2 * node * this.axes + axis) + 1];
    if (isLeftNearer) this.descend(query, 2 * node, start, middle);
    this.descend(query, 2 * node + 1, middle, end);
    if (!isLeftNearer) this.descend(query, 2 * node, start, middle);
  }

  private offer(query: Query, record: number): void {
    const { axes, records } = this;
    const { centre, radii } = query;
    for (let axis = 0; axis < radii.length; axis++) {
      if (Math.abs(records[record * (axes + 1) + axis] - centre[axis]) > radii[axis]) return;
    }
    const place = records[record * (axes + 1) + axes];
    if (isCompatible(this.calipers, query.point, this.points[place])) query.reach = query.visit(place);
  }
}
