// The share of random quadratic costs that stay undecided.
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
