// Settles a claim for its listing, and says which splits get a line. A polynomial is listed split by split if it can be.
import { InputError, wholeNumber } from "../../base/errors.js";
import { grouped } from "../../base/wording.js";
import { degree } from "../algebra/polynomial.js";
import type { Outcome } from "../certificate/outcome.js";
import { requireFits, withoutNotation } from "../claim/at-one-k.js";
import { type Cost, polynomialCost } from "../claim/cost.js";
import type { Formula } from "../claim/formula.js";
import type { RunOptions } from "../claim/options.js";
import { allRanks, type Ranks, splitCount } from "../claim/splits.js";
import { requireEnumerable, requireWorkers } from "../methods/by-splits.js";
import { enumerate, MAX_EXHAUSTIVE_K } from "../methods/exhaustive/enumerate.js";
import { hasForms } from "../methods/linear/forms.js";
import { isExpandable } from "../methods/polynomial/tensor.js";
import { proofByStatistics, settleClaim } from "../methods/prove.js";
import { costToEnumerate } from "../methods/route.js";
import type { ListingOptions } from "./listing-options.js";

const MAX_LISTING_K = 500;
/** All of k = 12. */
const MAX_UNSLICED_LINES = 2_000_000n;
/** Up to this k even a slice of a polynomial cost settles the whole claim first; past it, only its own lines. */
const WHOLE_CLAIM_K = 8;

/** A settled claim. `lines` are the splits to list, if it was settled split by split. */
export interface Settled {
  readonly outcome: Outcome;
  readonly cost?: Cost;
  readonly lines?: Ranks;
}

/** The ranks of the lines asked for; line n is the split of rank n. */
function linesOf(k: number, { from, to }: ListingOptions): Ranks {
  const last = splitCount(k) - 1n;
  const line = (name: string, value: bigint | number): bigint => {
    const n = typeof value === "bigint" ? value : BigInt(wholeNumber(name, value, 1));
    if (n < 1n || n > last) throw new InputError(`${name} is ${n}, but the lines of k = ${k} run from 1 to ${last}`);
    return n;
  };
  const start = from === undefined ? 1n : line("--from", from);
  const end = (to === undefined ? last : line("--to", to)) + 1n;
  if (to !== undefined && start >= end) throw new InputError(`--from ${start} comes after --to ${to}`);
  if (to === undefined && end - start > MAX_UNSLICED_LINES) {
    throw new InputError(
      `this listing has ${grouped(end - start)} lines, past the limit of ${grouped(MAX_UNSLICED_LINES)}; ` +
        "ask for a slice with --from and --to",
    );
  }
  return { start, end };
}

async function settleLines(cost: Cost, k: number, options: ListingOptions, run: RunOptions): Promise<Settled> {
  const lines = linesOf(k, options);
  if (hasForms(cost)) return { cost, lines, outcome: await settleClaim(cost, { ...run, k, method: "lattice" }) };
  requireEnumerable(cost, { ...run, k });
  const isWhole = k <= WHOLE_CLAIM_K || lines.end - lines.start === splitCount(k) - 1n;
  return { cost, lines, outcome: await enumerate(cost, k, isWhole ? allRanks(k) : lines, run) };
}

/** The lines of a polynomial pair cost that `prove` settles by a theorem, if enumeration can list them all. */
async function linesInPlaceOfTheorem(
  formula: Formula,
  k: number,
  options: ListingOptions,
  run: RunOptions,
): Promise<Settled | undefined> {
  const cost = formula.over === "pair" ? polynomialCost(formula, k) : undefined;
  if (!cost || splitCount(k) > MAX_UNSLICED_LINES || !isExpandable(degree(cost.polynomial), k)) return undefined;
  const settled = await settleLines(cost, k, options, run);
  return settled.outcome.verdict.verdict === "undecided" ? undefined : settled;
}

/** The polynomial whose splits are the lines, wherever `prove` would enumerate it or settle it by linear forms. */
function costWithLines(formula: Formula, k: number): Cost | undefined {
  const cost = costToEnumerate(formula, { k });
  return cost && (k <= MAX_EXHAUSTIVE_K || hasForms(cost)) ? cost : undefined;
}

async function settleSplitBySplit(
  typed: Formula,
  k: number,
  options: ListingOptions,
  run: RunOptions,
): Promise<Settled | undefined> {
  if (typed.domain === "positive" || (await proofByStatistics(typed, { ...run, k }))) return undefined;
  const formula = withoutNotation(typed, k);
  const cost = costWithLines(formula, k);
  return cost ? settleLines(cost, k, options, run) : linesInPlaceOfTheorem(formula, k, options, run);
}

export async function settleForListing(formula: Formula, options: ListingOptions): Promise<Settled> {
  const { k, from, to, workers, signal, onProgress, onNotice } = options;
  const run = { workers, signal, onProgress, onNotice };
  if (k !== "all") wholeNumber("k", k, 1, MAX_LISTING_K);
  requireWorkers({ k, workers });
  requireFits(formula, k);
  if (from !== undefined || to !== undefined) {
    const cost = formula.domain === "real" ? polynomialCost(formula, k) : undefined;
    if (cost && k !== "all") return settleLines(cost, k, options, run);
    throw new InputError("only a polynomial cost at a numeric k, for all reals, has lines to slice");
  }
  const listed = k === "all" ? undefined : await settleSplitBySplit(formula, k, options, run);
  if (listed) return listed;

  const outcome = await settleClaim(formula, { ...run, k });
  const cost = outcome.proof ? undefined : polynomialCost(formula, outcome.verdict.verdict === "proved" ? k : "all");
  return { outcome, cost, lines: cost && k !== "all" ? { ...allRanks(k), start: 1n } : undefined };
}
