// A user's program for the first release. It must keep compiling and printing the same, so it is never edited.
import * as kmatch from "kmatch";
import { assignArms, check, exportSmt, listing, match, matchInSpace, matchOnLine, merge, paper, prove } from "kmatch";

interface Job extends kmatch.ExportOptions {
  readonly name: string;
}
const jobs: Job[] = [
  { name: "pairs", k: 2 },
  { name: "triples", k: 3, cost: "x2 - x1" },
];
const sizeOf = (options: kmatch.ExportOptions): number => options.k;

const verdicts: kmatch.Verdict[] = await Promise.all(jobs.map(prove));
const listings: kmatch.Listing[] = await Promise.all(jobs.map(listing));
const scripts: Iterable<string>[] = jobs.map(exportSmt);
const counterexamples: kmatch.Counterexample[] = verdicts.flatMap((verdict) =>
  verdict.verdict === "refuted" ? [verdict.counterexample] : [],
);

const seen: kmatch.Progress[] = [];
const options: Parameters<typeof prove>[0] = { k: 4, out: "run", workers: 1, onProgress: (step) => seen.push(step) };
const pending: ReturnType<typeof prove> = prove(options satisfies kmatch.ProveOptions);
const { k, cost, method } = await pending;
const slice: Parameters<typeof listing>[0] = { k: 4, format: "json", from: 2n, to: 3 } satisfies kmatch.ListingOptions;
const sliced: Awaited<ReturnType<typeof listing>> = await listing(slice);
const exported: Parameters<typeof exportSmt>[0] = jobs[0];

const checked: kmatch.CheckReport = check(["run"], { expect: ["abs:4"] } satisfies kmatch.CheckOptions);
const findings: readonly kmatch.Finding[] = (await merge(["run"], { out: "all" } satisfies kmatch.MergeOptions))
  .findings;
const published: kmatch.PaperReport = await paper({ out: "paper" } satisfies kmatch.PaperOptions);
const refusal = await prove({ k: 0 }).catch((error: unknown) => error instanceof kmatch.InputError);

const scores = [5, 1, 5, 5, 8, 9, 1, 5];
const onLine: kmatch.Matching = matchOnLine(scores, { k: 2, seed: 4 } satisfies kmatch.MatchOptions);
const inSpace = matchInSpace(
  scores.map((score, place) => [score, place * place]),
  { groups: [..."abababab"] },
);
const file: kmatch.MatchedFile = match(`x\n${scores.join("\n")}\n`, {
  arms: ["A", "B"],
} satisfies kmatch.MatchFileOptions);
const report: kmatch.MatchReport = file.report;

console.log(
  JSON.stringify({
    sizes: [...jobs.map(sizeOf), exported.k, sliced.verdict.k, ...listings.map(({ verdict }) => verdict.k)],
    verdicts,
    counterexamples,
    scripts: scripts.map((script) => [...script].join("").endsWith("(check-sat)\n")),
    proved: [k, cost, method, checked.ok, findings[0].verdict, published.claims.every(({ holds }) => holds), refusal],
    lines: [...sliced.text].map((line) => JSON.parse(line)),
    onLine,
    inSpace: inSpace.tuples,
    arms: assignArms(scores, onLine.tuples, { assign: "random", seed: 9 }),
    file: [report.cost, [...file.csv()].join("")],
  }),
);
