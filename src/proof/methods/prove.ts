// Turns a claim into a verdict, and leaves its certificate.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../base/errors.js";
import { prepareFolder } from "../../base/files.js";
import { readCertificate } from "../../check/reading/certificate-files.js";
import type { Outcome, WeightOutcome } from "../certificate/outcome.js";
import type { Proof } from "../certificate/proof-objects.js";
import { saveCertificate } from "../certificate/save.js";
import { certificateName, nameOfCertificate } from "../certificate/text.js";
import { withoutNotation } from "../claim/at-one-k.js";
import { type Cost, polynomialCost } from "../claim/cost.js";
import { requireDefined } from "../claim/definedness.js";
import { type Formula, noticeOn, parseFormula, parseWeight } from "../claim/formula.js";
import type { ProveOptions, RunOptions, WeightOptions } from "../claim/options.js";
import { termsOf } from "../claim/statistic-terms.js";
import type { Verdict, WeightVerdict } from "../claim/verdict.js";
import { decide } from "./abortable.js";
import { settlePolynomial } from "./by-splits.js";
import { provedBy } from "./certified-outcomes.js";
import { checkpointAt } from "./exhaustive/checkpoint.js";
import { hasForms } from "./linear/forms.js";
import { chooseMethod, requireRunnable, withDefaultMethod } from "./route.js";
import { settleOnPolynomialLattice } from "./tuple-claims.js";
import { settleWeight } from "./weight-claims.js";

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
  const cost =
    formula.over === "pair" && formula.domain === "real" && k !== "all" ? polynomialCost(formula, k) : undefined;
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

/** The proof of a cost by its statistics, unless another method is asked for. */
export async function proofByStatistics(
  formula: Formula,
  { k, method, shard, signal }: ProveOptions,
): Promise<Proof | undefined> {
  const terms = k !== 1 && method === undefined && shard === undefined ? termsOf(formula) : undefined;
  return terms && decide("proveByStatistics", [terms, formula.domain], signal);
}

function settleBySplits(cost: Cost, asked: ProveOptions): Promise<Outcome> {
  const options = withDefaultMethod(cost, asked);
  const isByChains = options.method === "lattice" && (!hasForms(cost) || cost.domain === "positive");
  if (!isByChains) return settlePolynomial(cost, options);
  return saved(() => settleOnPolynomialLattice(cost, Number(options.k), options.signal), options);
}

/** `prove`, for a cost that is already parsed, with the certificate and the proof in hand. */
export async function settleClaim(typed: Formula, options: ProveOptions): Promise<Outcome> {
  const { k, signal } = options;
  requireRunnable(typed, options);
  const proof = await proofByStatistics(typed, options);
  if (proof) return saved(() => provedBy(typed, k, proof, signal), options);

  const formula = k === "all" ? typed : withoutNotation(typed, k);
  if (formula !== typed) requireRunnable(formula, options);
  const chosen = chooseMethod(formula, options);
  if (typeof chosen !== "function") return settleBySplits(chosen, options);
  const underWay = costUnderWay(formula, options);
  return underWay ? settleBySplits(underWay, options) : saved(() => chosen(formula, options), options);
}

/** Reads the cost, and tells `onNotice` what its writer may have meant otherwise. */
export function costIn({ cost, domain, onNotice }: Pick<ProveOptions, "cost" | "domain" | "onNotice">): Formula {
  const formula = parseFormula(cost, domain);
  const notice = noticeOn(formula);
  if (notice) onNotice?.(notice);
  return formula;
}

/** Refuses options that belong to a cost beside a weight. */
export function weightIn(options: WeightOptions): Formula {
  const stray = ["k", "cost", "method", "shard", "from", "to"].find((name) => Reflect.get(options, name) !== undefined);
  if (stray) throw new InputError(`--${stray} is for a cost, and does not go with --weight`);
  const weight = parseWeight(options.weight, options.domain);
  requireDefined(weight);
  return weight;
}

const settleWeightClaim = (weight: Formula, options: WeightOptions): Promise<WeightOutcome> =>
  saved(() => settleWeight(weight, options.signal), options);

export const hasWeight = <Options extends object>(options: Options): options is Options & WeightOptions =>
  "weight" in options && options.weight !== undefined;

export async function prove(options: ProveOptions | WeightOptions): Promise<Verdict | WeightVerdict> {
  if (hasWeight(options)) return (await settleWeightClaim(weightIn(options), options)).verdict;
  return (await settleClaim(costIn(options), options)).verdict;
}
