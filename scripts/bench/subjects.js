// Generated subjects, as files to match.
import { writeFileSync } from "node:fs";
import { createRandom } from "../../dist/base/random.js";
import { kmatch, scratch } from "./measure.js";

export const FOUR_SCORES = ["a", "b", "c", "d"].flatMap((name) => ["--score", name]);

/**
 * Groups of these sizes, interleaved, with four roughly normal scores. In the first group, `a` is higher by `shift`
 * standard deviations.
 */
export function subjects(sizes, shift = 0) {
  const random = createRandom(sizes[0]);
  const score = (lead) => (100 * (random.fraction() + random.fraction() + random.fraction()) + 50 * lead).toFixed(4);
  const groups = random.shuffle(sizes.flatMap((size, group) => Array(size).fill(group)));
  const rows = groups.map((group, id) => [id, group, score(group === 0 ? shift : 0), score(0), score(0), score(0)]);
  const path = scratch(`subjects-${sizes.join("-")}-${shift}.csv`);
  writeFileSync(path, `id,group,a,b,c,d\n${rows.join("\n")}\n`);
  return path;
}

export const match = (file, ...args) => kmatch(["match", file, "--out", scratch("matched.csv"), ...args]);

/** The run, with the fields of its report. */
export function reported(file, ...args) {
  const run = kmatch(["match", file, "--json", ...args]);
  return { ...run, ...JSON.parse(run.stdout) };
}
