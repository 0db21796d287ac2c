// Each point's nearest neighbours among those that may share its tuple.
import { indices } from "../../../base/counting.js";
import { CaliperTree } from "./caliper-tree.js";
import type { Lists } from "./nearest-neighbours.js";
import { groupOfEachPoint, type PackingProblem } from "./problem.js";
import { weight } from "./space.js";

/** A list with too few is filled up with the point itself. */
export function companionsOf({ space, k, groups, calipers }: PackingProblem): Lists {
  const each = k + 8;
  const lists = new Int32Array(space.count * each);
  const groupOf = groupOfEachPoint(space.count, groups);
  const tree = new CaliperTree(indices(space.count), calipers, space);
  for (let point = 0; point < space.count; point++) {
    const list = lists.subarray(point * each, (point + 1) * each).fill(point);
    const weights = new Float64Array(each).fill(Infinity);
    tree.search(point, Infinity, (other) => {
      const isCompanion = groups ? groupOf[other] !== groupOf[point] : other !== point;
      const own = weight(space, point, other);
      if (isCompanion && own < weights[each - 1]) {
        const place = weights.findIndex((known) => known > own);
        weights.copyWithin(place + 1, place).fill(own, place, place + 1);
        list.copyWithin(place + 1, place).fill(other, place, place + 1);
      }
      return weights[each - 1];
    });
  }
  return { each, lists };
}
