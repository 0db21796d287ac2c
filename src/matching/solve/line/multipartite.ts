// Multipartite matching on a line: one member from each group.
//
// Whoever is chosen matches in sorted order (Theorems 2.1, 2.2 and 2.4), so equal groups take a sort. Unequal ones
// leave the choice of members, which dynamic-program.ts makes exactly. Past its limit of work, banded.ts takes over.
import type { Random } from "../../../base/random.js";
import { type Line, pick } from "../../../base/scores.js";
import type { MatchCost, Matching, Work } from "../model/matching.js";
import { exactMatchingOfGroups, oriented, sortedOrder } from "./line.js";
import { bestPlaces, MAX_WORK, workOf } from "./dynamic-program.js";
import { chooseInBands } from "./banded.js";
import { fullDomain, narrowDomain } from "./domains.js";

/** Each member of the smallest group gets a tuple, which lists its members in the order of `groups`. */
export function groupsOnLine(
  line: Line,
  groups: readonly (readonly number[])[],
  cost: MatchCost,
  work: Work,
  random?: Random,
): Matching {
  const facing = oriented(line, random);
  const sorted = groups.map((members) => sortedOrder(pick(facing, members), random).map((place) => members[place]));
  const largestFirst = sorted.toSorted((one, other) => other.length - one.length);
  const anchors = largestFirst[groups.length - 1];

  // A pair costs a rising function of its distance, and a triple's absolute cost is twice its range.
  const canNarrow = groups.length === 2 || (groups.length === 3 && cost === "abs");
  const domains = largestFirst.map((members) =>
    canNarrow ? narrowDomain(facing, members, anchors) : fullDomain(members, anchors.length),
  );
  const { taken, bound } =
    workOf(domains) <= MAX_WORK
      ? { taken: bestPlaces(facing, domains, anchors.length, cost, work.progress), bound: undefined }
      : chooseInBands({ line: facing, cost, work }, domains);

  const places = sorted.map((members) => taken[largestFirst.indexOf(members)]);
  const tuples = Array.from(anchors, (_, tuple) => sorted.map((members, group) => members[places[group][tuple]]));
  const matching = exactMatchingOfGroups(line, facing === line ? tuples : tuples.reverse(), cost);
  if (bound === undefined || matching.cost <= bound) return matching;
  return { ...matching, optimal: false, lowerBound: bound, method: "corridors" };
}
