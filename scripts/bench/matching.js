// Matching, from file to file.
import { writeFileSync } from "node:fs";
import { createRandom } from "../../dist/base/random.js";
import { beside, bestOf, kmatch, node, report, scratch } from "./measure.js";

/** Subjects with four roughly normal scores; one in eleven is treated. */
function subjects(count) {
  const random = createRandom(count);
  const score = () => (100 * (random.fraction() + random.fraction() + random.fraction())).toFixed(4);
  const rows = Array.from({ length: count }, (_, i) => [
    i,
    i % 11 ? "control" : "treated",
    score(),
    score(),
    score(),
    score(),
  ]);
  const path = scratch(`subjects-${count}.csv`);
  writeFileSync(path, `id,group,a,b,c,d\n${rows.join("\n")}\n`);
  return path;
}

const match = (file, ...args) => kmatch(["match", file, "--out", scratch("matched.csv"), ...args]);

export function line() {
  const tenth = subjects(100_000);
  const million = subjects(1_000_000);
  const [small, large] = [tenth, million].map((file) => bestOf(3, () => match(file, "--score", "a", "--k", 3)));
  const rewrite = bestOf(3, () => node([beside("rewrite.js"), million, scratch("copy.csv")]));
  report("a million rows, triples", large.seconds, "s");
  report("  over only parsing and rewriting", large.seconds / rewrite.seconds, "×", { most: 3 });
  report("  peak memory", large.megabytes, "MB", { most: 1000 });
  report("  over a tenth of the rows", large.seconds / small.seconds, "×", { most: 13 });
  report("10,000 against 100,000", match(subjects(110_000), "--score", "a", "--group", "group").seconds, "s");
}

export function space() {
  const scores = ["a", "b", "c", "d"].flatMap((name) => ["--score", name]);
  const file = subjects(30_000);
  for (const k of [2, 3, 4]) {
    report(`30,000 points in four dimensions, k = ${k}`, match(file, ...scores, "--k", k).seconds, "s");
  }
  report("the same in two groups", match(file, ...scores, "--group", "group").seconds, "s");
  report("600 points, exact pairs", match(subjects(600), ...scores, "--k", 2).seconds, "s");
}
