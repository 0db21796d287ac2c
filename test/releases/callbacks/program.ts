// Functions of the library as callbacks of `map`, which passes an index too. Each line worked against some release.
import type * as kmatch from "kmatch";
import { check, prove } from "kmatch";

const weights: kmatch.WeightOptions[] = [{ weight: "-x*y", out: "run" }, { weight: "x*y" }];
const ofWeights: kmatch.WeightVerdict[] = await Promise.all(weights.map(prove));
const costs: Parameters<typeof prove>[0][] = [{ k: 2, out: "run" }];
const ofCosts: kmatch.Verdict[] = await Promise.all(costs.map(prove));
const reports: kmatch.CheckReport[] = [["run"], ["nowhere"]].map(check);

console.log(
  JSON.stringify([...[...ofWeights, ...ofCosts].map(({ verdict }) => verdict), ...reports.map(({ ok }) => ok)]),
);
