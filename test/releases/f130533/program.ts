// A user's program for the second release. It must keep compiling and printing the same, so it is never edited.
import type * as kmatch from "kmatch";
import { check, exportCoq, exportSmt, listing, match, matchOnLine, prove } from "kmatch";

const weights: kmatch.WeightOptions[] = [{ weight: "(x - y)^4", out: "run" }, { weight: "x*y" }];
const verdicts: kmatch.WeightVerdict[] = await Promise.all(weights.map((options) => prove(options)));
const byRules: kmatch.Verdict = await prove({ k: "all", cost: "d*log(1 + d)", out: "run" });
const listed: kmatch.Listing<kmatch.WeightVerdict> = await listing({ weight: "abs(x - y)", format: "text" });

const claims: (kmatch.ListingOptions | kmatch.WeightOptions)[] = [{ k: 2 }, { weight: "-x*y" }];
const mixed = await Promise.all(claims.map((claim) => listing(claim)));
const exports: ({ k: number } | { weight: string })[] = [{ k: 2 }, { weight: "(x - y)^2" }];
const scripts = exports.map((claim) => [...exportSmt(claim)].join(""));
const jobs: kmatch.CoqOptions[] = [{ k: "all", cost: "d^3" }];
const files = await Promise.all(jobs.map(exportCoq));
const ofWeight: kmatch.CoqFile<kmatch.WeightVerdict> = await exportCoq({ weight: "x*y" });
const { ok, expected } = check(["run"], { expect: ["weight:(x - y)^4"] });

const stages: string[] = [];
const options: kmatch.MatchFileOptions = {
  score: "age",
  group: "status",
  focal: "case",
  ratio: 2,
  caliper: ["age=3"],
  covariate: "age",
  effort: "quick",
  onProgress: ({ stage }) => stages.push(stage),
  onNotice: (message) => stages.push(message),
};
const { report } = match("age,status\n50,case\n51,control\n48,control\n70,case\n72,control\n90,control\n", options);

console.log(
  JSON.stringify({
    verdicts: [...verdicts, byRules, listed.verdict, ofWeight.verdict].map(({ verdict }) => verdict),
    mixed: [...mixed, ...files].map(({ verdict }) => verdict.verdict),
    texts: [...scripts.map((script) => script.includes("(check-sat)")), ofWeight.text?.includes("claim_fails")],
    checked: [ok, expected],
    matched: [report.tuples, report.cost, report.focal, report.groups, report.groupBalance?.[0].after],
    onLine: matchOnLine([1n, 2n, 2n ** 60n, 2n ** 60n + 1n], { k: 2, effort: "thorough" }),
  }),
);
