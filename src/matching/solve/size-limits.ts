// The measures of a problem in space that decide which solver takes it, and the refusal of one that is too large.
import { InputError } from "../../base/errors.js";
import { grouped } from "../../base/wording.js";
import { calipersOf, type Constraints, isCompatible } from "./model/constraints.js";
import { AMPLE_PARTNERS } from "./space/bipartite.js";
import type { Problem } from "./space/problem.js";

/** Bounds on the pairs that an exact method looks at, in up to four dimensions. Under constraints the largest applies. */
export const MAX_PAIRS = { quick: 1e6, normal: 7.2e7, thorough: 1.25e9 };
export const MAX_POINTS = 200_000;
const MAX_DIMENSION = 200;
const MAX_K = 50;

/** Up to so many pairs, looking at all of them takes well under a second. */
const FEW_PAIRS = 2e7;
/** A k-d tree pays where the calipers allow less than this share of the pairs, or partners abound in so few dimensions. */
const SPARSE_SHARE = 0.05;
const FEW_DIMENSIONS = 6;
const SAMPLED_PAIRS = 200_000;

export function pairsLookedAt({ space, groups, constraints }: Problem): number {
  const pairs = groups ? (constraints?.ratio ?? 1) * groups[0].length * groups[1].length : space.count ** 2 / 2;
  return pairs * Math.max(1, space.dimension / 4);
}

/** An estimate. Multiples of these two irrationals spread evenly over the square of pairs. */
function allowedShare([focal, partners]: readonly (readonly number[])[], constraints: Constraints): number {
  const calipers = calipersOf(constraints);
  let allowed = 0;
  for (let draw = 0; draw < SAMPLED_PAIRS; draw++) {
    const one = focal[Math.floor(((draw * Math.SQRT2) % 1) * focal.length)];
    const other = partners[Math.floor(((draw * Math.sqrt(3)) % 1) * partners.length)];
    if (isCompatible(calipers, one, other)) allowed += 1;
  }
  return allowed / SAMPLED_PAIRS;
}

/** True for two groups that are best matched by looking at the allowed pairs alone. */
export function isSparse(problem: Problem): boolean {
  const { space, groups, constraints } = problem;
  if (groups?.length !== 2 || !constraints) return false;
  const pairs = pairsLookedAt(problem);
  const isDenseInReach = pairs <= MAX_PAIRS.thorough && space.count <= MAX_POINTS;
  if (isDenseInReach && (pairs <= FEW_PAIRS || constraints.keepsTies || calipersOf(constraints).length === 0)) {
    return false;
  }
  const hasAmplePartners = groups[1].length >= AMPLE_PARTNERS * (constraints.ratio ?? 1) * groups[0].length;
  if (hasAmplePartners && space.dimension <= FEW_DIMENSIONS) return true;
  const share = allowedShare(groups, constraints);
  return isDenseInReach ? share < SPARSE_SHARE : share * pairs <= MAX_PAIRS.thorough;
}

function remedyFor({ groups, constraints }: Problem): string {
  const remedies = [
    constraints?.strata ? "make the strata smaller, or leave out --tuples" : "match within smaller strata (--by)",
    ...(groups?.length === 2 ? ["add or narrow a --caliper"] : []),
    "match on one score, with no caliper on another column",
  ];
  return remedies.join("; or ");
}

function describe({ space, constraints }: Problem): string {
  if (space.dimension > 1) return `matching on ${space.dimension} scores`;
  return constraints ? "matching with a caliper on a column other than the score" : "matching by this --method";
}

export function requireShape({ space, k }: Problem): void {
  if (space.dimension > MAX_DIMENSION) {
    throw new InputError(`matching is limited to ${MAX_DIMENSION} scores, and this has ${space.dimension}`);
  }
  if (k > MAX_K) {
    throw new InputError(`except on one score alone, matching is limited to tuples of ${MAX_K}, and these have ${k}`);
  }
}

/** Refuses what is too large for a solver that holds all its points at once. `whole` is what the user asked for. */
export function requireSize(part: Problem, whole = part): void {
  const { space, k, constraints } = part;
  const refuse = (limit: string, size: number): never => {
    throw new InputError(
      `${describe(whole)} is limited to ${limit}, and this has ${grouped(Math.round(size))}; ${remedyFor(whole)}`,
    );
  };
  if (space.count > MAX_POINTS) refuse(`${grouped(MAX_POINTS)} rows at a time`, space.count);
  if (constraints && k === 2 && pairsLookedAt(part) > MAX_PAIRS.thorough) {
    refuse(`${grouped(MAX_PAIRS.thorough)} possible pairs under --caliper, --ratio or --tuples`, pairsLookedAt(part));
  }
}
