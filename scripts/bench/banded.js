// Banded dynamic programming for unequal groups on a line, beside the full dynamic program at sizes where both run.
import { pairsOf, range } from "../../dist/base/counting.js";
import { createRandom } from "../../dist/base/random.js";
import { bestPlaces } from "../../dist/matching/solve/line/dynamic-program.js";
import { chooseInBands } from "../../dist/matching/solve/line/banded.js";
import { fullDomain } from "../../dist/matching/solve/line/domains.js";
import { report } from "./measure.js";

const TRIALS = 4;
const SIZES = [
  [200, 180, 160, 120],
  [60, 55, 50, 45, 40, 35],
];

/** Each group's scores are in order, and a little above those of the group before. */
function problemOf(sizes, random) {
  const sorted = (size, group) =>
    Float64Array.from({ length: size }, () => random.fraction() + random.fraction() + group / 10).sort();
  const high = Float64Array.from(sizes.flatMap((size, group) => [...sorted(size, group)]));
  const starts = sizes.map((_, group) => sizes.slice(0, group).reduce((sum, size) => sum + size, 0));
  const domains = sizes.map((size, group) =>
    fullDomain(Int32Array.from(range(starts[group], starts[group] + size - 1)), sizes.at(-1)),
  );
  return { line: { high, low: new Float64Array(high.length) }, domains };
}

function costOf({ line, domains }, places, cost) {
  const scoresOf = (tuple) => domains.map(({ members }, group) => line.high[members[places[group][tuple]]]);
  const pairs = [...places[0].keys()].flatMap((tuple) => pairsOf(scoresOf(tuple)));
  return pairs.reduce((sum, [one, other]) => sum + Math.abs(one - other) ** (cost === "abs" ? 1 : 2), 0);
}

export function banded() {
  const random = createRandom(15);
  for (const sizes of SIZES) {
    for (const cost of ["abs", "squared"]) {
      let worst = 0;
      let proved = 0;
      for (let trial = 0; trial < TRIALS; trial++) {
        const problem = problemOf(sizes, random);
        const work = { effort: "quick", progress: () => undefined };
        const { taken, bound } = chooseInBands({ line: problem.line, cost, work }, problem.domains);
        const least = costOf(problem, bestPlaces(problem.line, problem.domains, sizes.at(-1), cost), cost);
        worst = Math.max(worst, costOf(problem, taken, cost) / least - 1);
        if (bound === undefined) proved += 1;
      }
      report(`${sizes.join(", ")}, ${cost}: ${proved} of ${TRIALS} proved; worst excess`, 100 * worst, "%");
    }
  }
}
