// Cases against a registry on age and date, from file to file, beside pandas and SciPy; and strata under --tuples.
import { writeFileSync } from "node:fs";
import { createRandom } from "../../dist/base/random.js";
import { beside, interleaved, kmatch, report, scratch, timed } from "./measure.js";

const DAY = 86_400_000;
const BY_AGE = ["--score", "age", "--ratio", 4, "--caliper", 2, "--caliper", "index=90"];
const BY_PROPENSITY = ["--propensity", "age", "--propensity", "bmi", "--ratio", 4, "--caliper", "age=2"];

function draws(stream) {
  const random = createRandom(1, stream);
  const uniform = () => (random.below(2 ** 30) + 0.5) / 2 ** 30;
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  return { uniform, normal };
}

/** One row in 101 is a case. */
function registryOf(cases) {
  const { uniform, normal } = draws("registry");
  const dates = Array.from({ length: 3653 }, (_, day) => new Date((14_610 + day) * DAY).toISOString().slice(0, 10));
  const rows = Array.from({ length: 101 * cases }, (_, row) => {
    const isCase = row % 101 === 0;
    const age = Math.round(isCase ? 65 + 11 * normal() : 55 + 14 * normal());
    const bmi = (isCase ? 28 : 27) + 4 * normal();
    return [row + 1, isCase ? "case" : "control", age, bmi.toFixed(1), dates[Math.floor(uniform() * dates.length)]];
  });
  const file = scratch(`registry-${cases}.csv`);
  writeFileSync(file, `id,status,age,bmi,index\n${rows.join("\n")}\n`);
  return file;
}

const toFile = (file, design) => kmatch(["match", file, "--group", "status", ...design, "--out", scratch("out.csv")]);
const reportOf = (run) => ({ ...run, ...JSON.parse(run.stdout) });

export function registry() {
  const [small, large] = [2_000, 20_000].map(registryOf);
  const [theirs, ...ours] = interleaved(3, [
    () => timed("/usr/bin/python3", [beside("peer-registry.py"), small, scratch("peer.csv")]),
    () => toFile(small, BY_AGE),
    () => toFile(small, BY_PROPENSITY),
  ]);
  const { cost, optimal, tuples } = reportOf(kmatch(["match", small, "--group", "status", ...BY_AGE, "--json"]));
  const found = `${tuples.flat().length - tuples.length} ${cost}`;
  if (!optimal || found !== theirs.stdout.trim()) throw new Error(`kmatch has ${found}, and its peer ${theirs.stdout}`);
  [BY_AGE, BY_PROPENSITY].forEach((design, place) => {
    const tenfold = toFile(large, design);
    report(`2,000 against 200,000, ${design[0]} ${design[1]}`, ours[place].seconds, "s");
    report("  over pandas and SciPy on age and date", ours[place].seconds / theirs.seconds, "×", { most: 1 });
    report("  ten times the rows", tenfold.seconds / ours[place].seconds, "×", { most: 15 });
    report("  their peak memory", tenfold.megabytes, "MB", { most: 2000 });
  });
}

function strataOf(count, size, groups) {
  const { normal } = draws("strata");
  const rows = Array.from({ length: count * size }, (_, row) => [
    Math.floor(row / size),
    row % groups,
    normal().toFixed(4),
    normal().toFixed(4),
  ]);
  const file = scratch("strata.csv");
  writeFileSync(file, `site,group,a,b\n${rows.join("\n")}\n`);
  return file;
}

export function strata() {
  for (const [count, size, k, design] of [
    [5_000, 10, 2, ["--k", 2]],
    [5_000, 10, 2, ["--group", "group"]],
    [5_000, 10, 3, ["--k", 3]],
    [50, 60, 3, ["--group", "group"]],
  ]) {
    const args = [
      "match",
      strataOf(count, size, k),
      "--score",
      "a",
      "--score",
      "b",
      "--by",
      "site",
      ...design,
      "--json",
    ];
    const [all, half] = interleaved(2, [
      () => kmatch(args),
      () => kmatch([...args, "--tuples", Math.floor((count * size) / k / 2)]),
    ]);
    const { cost, lowerBound } = reportOf(half);
    report(`${count} strata of ${size}, ${design.join(" ")}, half the tuples`, half.seconds, "s");
    report("  over the run without --tuples", half.seconds / all.seconds, "×", { most: 10 });
    report("  cost over its bound", cost / lowerBound, "×", { most: 1.01 });
  }
}
