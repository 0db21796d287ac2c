// The reading of summary rows, beside that of earlier releases. It needs the repository's history.
import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { range } from "../../dist/base/counting.js";
import { match } from "../../dist/index.js";
import { beside, report, scratch } from "./measure.js";
import { rowMistakes } from "./row-rates.js";

const RELEASES = ["f130533", "9916de5"];
/** The weights were chosen on other seeds. */
const SEEDS = range(2_000_001, 2_010_000);
const RATES = {
  subjectAside: ["tables with a subject set aside", 0],
  summaryMissed: ["telling summaries matched with no warning", 0],
  followerMissed: ["other summaries that follow one, matched with no warning"],
  onlyWarned: ["summaries with a word and a right figure that are not set aside", 1],
  cleanWarned: ["clean tables with a warning", 1],
  refused: ["tables refused"],
};

async function matchOf(release) {
  const folder = scratch(release);
  mkdirSync(folder, { recursive: true });
  const archive = execFileSync("git", ["archive", release], { cwd: beside("../.."), maxBuffer: 2 ** 30 });
  execFileSync("tar", ["-x"], { cwd: folder, input: archive });
  for (const words of [["ci"], ["run", "build"]]) execFileSync("npm", words, { cwd: folder, stdio: "ignore" });
  return (await import(pathToFileURL(join(folder, "dist/index.js")))).match;
}

export async function rows() {
  for (const release of [...RELEASES, undefined]) {
    const mistakes = rowMistakes(release ? await matchOf(release) : match, SEEDS);
    for (const [kind, [name, most]] of Object.entries(RATES)) {
      const { chances, seeds } = mistakes[kind];
      const label = `${release ?? "now"}: ${name}, ${seeds.length} of ${chances}`;
      report(label, (100 * seeds.length) / chances, "%", release ? {} : { most });
    }
  }
}
