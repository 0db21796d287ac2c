// The share of costs that stay undecided: random quadratic ones, and true pair costs that are not convex.
import { createRandom } from "../../dist/base/random.js";
import { prove } from "../../dist/index.js";
import { report } from "./measure.js";

const COSTS = 1_000;
const random = createRandom(5);
const between = (least, most) => least + random.below(most - least + 1);

/** Σ c_ij · v_i · v_j over i ≤ j, with whole c_ij in a range. */
const form = (variables, least, most) =>
  variables.flatMap((v, i) => variables.slice(i).map((w) => `(${between(least, most)})*${v}*${w}`)).join(" + ");
const points = (k) => Array.from({ length: k }, (_, i) => `x${i + 1}`);
const gaps = (k) => Array.from({ length: k - 1 }, (_, i) => `(x${i + 2} - x${i + 1})`);
const distances = (k) =>
  points(k).flatMap((low, i) =>
    points(k)
      .slice(i + 1)
      .map((high) => `(${high} - ${low})`),
  );

// Almost all of the first kind are false. The others are there because they lie nearer the border.
const FAMILIES = {
  "any form in x": (k) => form(points(k), -3, 3),
  "forms in the tuple's gaps": (k) => form(gaps(k), -1, 5),
  "weighted squared distances": (k) =>
    distances(k)
      .map((d) => `(${between(-1, 4)})*${d}^2`)
      .join(" + "),
};

export async function undecided() {
  for (const [family, draw] of Object.entries(FAMILIES)) {
    for (const k of [2, 3, 4]) {
      const counts = { proved: 0, refuted: 0, undecided: 0 };
      for (let i = 0; i < COSTS; i++) counts[(await prove({ k, cost: draw(k), workers: 1 })).verdict]++;
      report(`${family}, k = ${k}: ${counts.proved} proved`, (100 * counts.undecided) / COSTS, "%", { most: 2 });
    }
  }
}

const NON_CONVEX_COSTS = 40;
const GRID = Array.from({ length: 240 }, (_, step) => 2 ** (step / 15 - 9));

const valueAt = (coefficients, d) => coefficients.reduce((sum, value, power) => sum + value * d ** power, 0);

/** How large the coefficient of d² must be, on a grid, for the cost to hold and for it to be convex. */
function borders(higher) {
  const gain = (a, c) => valueAt(higher, a + c) - valueAt(higher, a) - valueAt(higher, c);
  const bend = higher.slice(2).map((value, power) => value * (power + 2) * (power + 1));
  return {
    holds: Math.max(...GRID.flatMap((a) => GRID.map((c) => -gain(a, c) / (2 * a * c)))),
    convex: Math.max(...GRID.map((d) => -valueAt(bend, d) / 2)),
  };
}

/** A cost between those borders, and so true and not convex. Half lie within a tenth of the way from the false ones. */
function nonConvexCost(degree) {
  for (;;) {
    const middle = Array.from({ length: degree - 3 }, () => between(-9, 9));
    const higher = [0, 0, 0, ...middle, between(1, 9)];
    const { holds, convex } = borders(higher);
    if (holds < 0.01 || convex < 1.05 * holds) continue;
    const share = between(0, 1) === 0 ? between(2, 10) / 100 : between(10, 95) / 100;
    const coefficients = higher.with(2, (holds + share * (convex - holds)).toPrecision(6));
    return coefficients.map((value, power) => `(${value})*d^${power}`).join(" + ");
  }
}

export async function nonconvex() {
  for (const degree of [4, 5, 6, 7, 8]) {
    const counts = { proved: 0, refuted: 0, undecided: 0 };
    let slowest = 0;
    for (let drawn = 0; drawn < NON_CONVEX_COSTS; drawn++) {
      const cost = nonConvexCost(degree);
      const started = performance.now();
      counts[(await prove({ k: "all", cost, workers: 1 })).verdict]++;
      slowest = Math.max(slowest, performance.now() - started);
    }
    const label = `degree ${degree}: ${counts.proved} proved, ${counts.refuted} refuted, slowest ${Math.round(slowest)} ms; undecided`;
    report(label, (100 * counts.undecided) / NON_CONVEX_COSTS, "%", { most: 1 });
  }
}
