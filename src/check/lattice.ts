// A split is a path from (0, 0) to (k, k): a step in a for each point of the first tuple, in b for one of the second.
// The paper's order puts a step in a before a step in b. At the point (a, b) the path crosses gap a + b.
import { parse, q, show } from "./algebra.js";
import { type Cost, overOneDenominator, SQUARED, stepCosts, upTo } from "./cost.js";
import { must } from "./rejection.js";

/** A linear form whose coefficient of gap a + b, on any path through (a, b), is at(a, b) / bottom. */
export interface Form {
  readonly at: (a: number, b: number) => bigint;
  readonly bottom: bigint;
}

export function identity(left: string, right: string): void {
  must(parse(`${left} - (${right})`).size === 0, `${left} is not ${right}`);
}

/** The two factors for the squared distance. For any other cost, the difference where one gap is 1 and all others 0. */
export function formsOf(cost: Cost, k: number): Form[] {
  const gaps = [0, ...upTo(2 * k)];
  if (cost.key !== SQUARED) {
    const { tops: f, bottom } = overOneDenominator(stepCosts(cost, k));
    const sorted = gaps.map((t) => f[Math.min(t, k)] + f[Math.max(t - k, 0)]);
    return [{ at: (a, b) => f[a] + f[b] - sorted[a + b], bottom }];
  }
  // By induction, k points with sum s and sum of squares m cost k·m − s²: a new point y adds k·y² − 2y·s + m.
  identity("(k*m - s^2) + (k*y^2 - 2*y*s + m)", "(k + 1)*(m + y^2) - (s + y)^2");
  // The sums of squares cancel. With p, q, l the sums of the two tuples and of the k lowest points, there remains:
  identity("l^2 + (p + q - l)^2 - p^2 - q^2", "2*(p - l)*(q - l)");
  // A sum holds gap t once for each member above it: k − a times for p, k − b for q, k − min(t, k) for l.
  const [n, low] = [gaps.map(BigInt), gaps.map((t) => BigInt(Math.min(t, k)))];
  return [
    { at: (a, b) => low[a + b] - n[a], bottom: 1n },
    { at: (a, b) => low[a + b] - n[b], bottom: 1n },
  ];
}

const grid = (k: number): bigint[][] => Array.from({ length: k + 2 }, () => Array<bigint>(k + 2).fill(0n));

/** onward[a][b] paths lead from (a, b) to (k, k). The splits are those from (1, 0). */
export function pathsOnward(k: number): bigint[][] {
  const onward = grid(k);
  for (let a = k; a >= 0; a--) {
    for (let b = k; b >= 0; b--) onward[a][b] = a + b === 2 * k ? 1n : onward[a + 1][b] + onward[a][b + 1];
  }
  return onward;
}

/** For each point, how many splits of rank below `rank` pass through it. */
function visitsBelow(k: number, rank: bigint): bigint[][] {
  const [onward, along, ways] = [pathsOnward(k), grid(k), grid(k)];
  // A lower split follows the path of this rank until it takes a step in a where that path takes one in b.
  for (let [a, b, lower] = [0, 0, rank]; a + b < 2 * k;) {
    along[a][b] = lower;
    if (lower < onward[a + 1][b]) a++;
    else [lower, ways[a + 1][b], b] = [lower - onward[a + 1][b], 1n, b + 1];
  }
  for (let a = 1; a <= k; a++) for (let b = 0; b <= k; b++) ways[a][b] += ways[a - 1][b] + (ways[a][b - 1] ?? 0n);
  return along.map((row, a) => row.map((count, b) => count + ways[a][b] * onward[a][b]));
}

/** The total of each form's coefficients over a range of splits. With `signed`, every one must be non-negative. */
export function totalsOver(forms: readonly Form[], k: number, start: bigint, end: bigint, signed: boolean): string[][] {
  const [before, through] = [visitsBelow(k, start), visitsBelow(k, end)];
  const total = ({ at, bottom }: Form, t: number): string => {
    let sum = 0n;
    for (let a = Math.max(1, t - k); a <= Math.min(t, k); a++) {
      const visits = through[a][t - a] - before[a][t - a];
      must(!signed || visits === 0n || at(a, t - a) >= 0n, `the claim is false: gap ${t} has a negative coefficient`);
      sum += visits * at(a, t - a);
    }
    return show(q(sum, bottom));
  };
  return forms.map((form) => upTo(2 * k - 1).map((t) => total(form, t)));
}

/** The sum of a form's coefficients over every point that a split can reach. Every one must be non-negative. */
export function sumOverLattice({ at, bottom }: Form, k: number): string {
  let sum = 0n;
  for (let a = 1; a <= k; a++) {
    for (let b = 0; b <= k; b++) {
      const coefficient = at(a, b);
      if (coefficient < 0n) must(false, `the claim is false: gap ${a + b} has a negative coefficient`);
      sum += coefficient;
    }
  }
  return show(q(sum, bottom));
}
