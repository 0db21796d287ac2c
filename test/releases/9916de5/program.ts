// A user's program for the third release. It must keep compiling and printing the same, so it is never edited.
import type * as kmatch from "kmatch";
import { check, exportCoq, exportSmt, listing, match, prove } from "kmatch";

const claims: kmatch.ProveOptions[] = [
  { k: "all", cost: "max(x)/min(x)", domain: "positive", out: "run" },
  { k: 40, cost: "(x40 - x1)^2", out: "run" },
  { k: "all", cost: "log(cosh(d))" },
  { k: 3, cost: "sd(x)" },
];
const verdicts: kmatch.Verdict[] = await Promise.all(claims.map(prove));
const weight: kmatch.WeightOptions = { weight: "log(x)*log(y)", domain: "positive" };
const ofWeight: kmatch.WeightVerdict = await prove(weight);

// A verdict is plain data, which a program may copy or write for itself.
const byHand: kmatch.Verdict = { verdict: "proved", cost: "abs", k: 2, method: "statistics", domain: "positive" };
const copied: ReturnType<typeof prove> = Promise.resolve({ ...verdicts[0], k: 7 });
const open = (verdict: kmatch.Verdict): number => (verdict.verdict === "undecided" ? verdict.open.first.length : 0);

const listed: kmatch.Listing = await listing({ k: 3, cost: "-prod(x)", domain: "positive", format: "text" });
const file: kmatch.CoqFile = await exportCoq({ k: "all", cost: "sqrt(sum(x))", domain: "positive" });
const script: kmatch.ExportOptions = { k: 2, cost: "var(x)", domain: "positive" };
const { ok, findings } = check(["run"], { expect: ["max(x)/min(x):2..9:positive"] });
const domains: kmatch.Finding["domain"][] = findings.map(({ domain }) => domain);

const options: kmatch.MatchFileOptions = {
  score: "age",
  group: "status",
  focal: "case",
  rows: "1..6",
  missing: [-99],
  labels: "exact",
  add: ["weight", "distance"],
  keepFormulas: true,
};
const matched = match(
  "age,status\n50,case\n51,control\n-99,control\n70,case\n72,control\n90,control\n71,control\n",
  options,
);

console.log(
  JSON.stringify({
    verdicts: [...verdicts, byHand, await copied].map((one) => [one.verdict, one.method, one.domain, open(one)]),
    crossing: ofWeight.verdict === "refuted" && ofWeight.counterexample,
    judged: [listed.verdict.method, file.verdict.method, [...exportSmt(script)].join("").includes("(> x1 0.0)")],
    checked: [ok, domains.sort()],
    matched: [matched.report.tuples, matched.report.cost, [...matched.csv()].join("")],
  }),
);
