// Turns a claim into a verdict, and leaves its certificate.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../base/errors.js";
import { prepareFolder } from "../../base/files.js";
import { readCertificate } from "../../check/reading/files.js";
import type { Outcome, WeightOutcome } from "../certificate/outcome.js";
import { saveCertificate } from "../certificate/save.js";
import { certificateName, nameOfCertificate } from "../certificate/text.js";
import { type Cost, polynomialCost } from "../claim/cost.js";
import { type Formula, parseFormula, parseWeight } from "../claim/formula.js";
import type { ProveOptions, RunOptions, WeightOptions } from "../claim/options.js";
import type { Verdict, WeightVerdict } from "../claim/verdict.js";
import { checkpointAt } from "./exhaustive/checkpoint.js";
import { settlePolynomial } from "./polynomial-claims.js";
import { costToEnumerate, requireRunnable, settleByTheorem } from "./route.js";
import { settleWeight } from "./theorems.js";

/** Runs work that keeps no checkpoint, and saves its certificate under `out`. */
async function saved<Result extends Outcome | WeightOutcome>(
  work: () => Promise<Result>,
  options: RunOptions & { readonly out?: string },
): Promise<Result> {
  options.signal?.throwIfAborted();
  if (options.out === undefined) return work();
  await prepareFolder(options.out);
  const started = performance.now();
  const outcome = await work();
  const path = join(options.out, `${nameOfCertificate(outcome.certificate)}.json`);
  await saveCertificate(path, outcome.certificate, performance.now() - started, options);
  return outcome;
}

/** An enumeration that has left a checkpoint or a certificate is resumed or confirmed, and never replaced. */
function costUnderWay(formula: Formula, { k, out }: ProveOptions): Cost | undefined {
  const cost = formula.over === "pair" && k !== "all" ? polynomialCost(formula, k) : undefined;
  if (!cost || out === undefined) return undefined;
  const stem = join(out, certificateName(cost.canonical, k));
  return existsSync(checkpointAt(stem)) || holdsEnumeration(`${stem}.json`) ? cost : undefined;
}

function holdsEnumeration(path: string): boolean {
  try {
    return readCertificate(path).method === "exhaustive";
  } catch {
    return false;
  }
}

/** `prove`, for a cost that is already parsed, with the certificate and the evidence in hand. */
export async function settleClaim(formula: Formula, options: ProveOptions): Promise<Outcome> {
  requireRunnable(formula, options);
  const cost = costToEnumerate(formula, options) ?? costUnderWay(formula, options);
  return cost ? settlePolynomial(cost, options) : saved(() => settleByTheorem(formula, options), options);
}

/** Refuses options that belong to a cost beside a weight. */
export function weightIn(options: WeightOptions): Formula {
  const stray = ["k", "cost", "method", "shard", "from", "to"].find((name) => Reflect.get(options, name) !== undefined);
  if (stray) throw new InputError(`--${stray} is for a cost, and does not go with --weight`);
  return parseWeight(options.weight);
}

const settleWeightClaim = (weight: Formula, options: WeightOptions): Promise<WeightOutcome> =>
  saved(() => settleWeight(weight, options.signal), options);

export const hasWeight = <Options extends object>(options: Options): options is Options & WeightOptions =>
  "weight" in options && options.weight !== undefined;

export async function prove(options: ProveOptions | WeightOptions): Promise<Verdict | WeightVerdict> {
  if (hasWeight(options)) return (await settleWeightClaim(weightIn(options), options)).verdict;
  return (await settleClaim(parseFormula(options.cost), options)).verdict;
}
