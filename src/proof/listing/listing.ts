// Listings: the proof of one claim, split by split, as the paper gives it for k = 2 and 3.
import { InputError, oneOf, wholeNumber } from "../../base/errors.js";
import { grouped } from "../../base/wording.js";
import { degree } from "../algebra/polynomial.js";
import type { Outcome } from "../certificate/outcome.js";
import { type Cost, polynomialCost } from "../claim/cost.js";
import { type Formula, requireFits, withoutNotation } from "../claim/formula.js";
import type { DomainOption, RunOptions, WeightOptions } from "../claim/options.js";
import { allRanks, type Ranks, splitCount, splitsIn } from "../claim/splits.js";
import type { Verdict, WeightVerdict } from "../claim/verdict.js";
import { enumerate, MAX_EXHAUSTIVE_K } from "../methods/exhaustive/enumerate.js";
import { hasForms } from "../methods/linear/forms.js";
import { requireEnumerable, requireWorkers } from "../methods/by-splits.js";
import { isExpandable } from "../methods/polynomial/tensor.js";
import { costIn, hasWeight, proofByStatistics, settleClaim, weightIn } from "../methods/prove.js";
import { costToEnumerate } from "../methods/route.js";
import { settleWeight } from "../methods/weight-claims.js";
import { type Dialect, dialectOf } from "./dialect.js";
import { entryMaker } from "./entry.js";
import { joinProof, MANY_TUPLES, proofForEveryK } from "./every-k-prose.js";
import { CREDIT } from "./latex.js";
import { itemWriter, jsonLine } from "./lines.js";
import {
  counterexampleOf,
  definitionOf,
  openingOf,
  openSplitOf,
  statementForEveryK,
  statementOf,
  titleOf,
} from "./prose.js";
import { listProof, listWeight } from "./by-theorem.js";

const FORMATS = ["latex", "markdown", "text", "json"] as const;
const MAX_LISTING_K = 500;
/** All of k = 12. */
const MAX_UNSLICED_LINES = 2_000_000n;
/** Up to this k even a slice of a polynomial cost settles the whole claim first; past it, only its own lines. */
const WHOLE_CLAIM_K = 8;

export interface ListingOptions extends RunOptions, DomainOption {
  readonly k: number | "all";
  readonly cost?: string;
  /** Default `latex`. */
  readonly format?: (typeof FORMATS)[number];
  /** The first and last line of a slice, counted from 1. */
  readonly from?: bigint | number;
  readonly to?: bigint | number;
  /** Adds each difference in the gaps. */
  readonly explain?: boolean;
  /** Leaves out the preamble and title, for inclusion in another document. */
  readonly fragment?: boolean;
}

export interface WeightListingOptions extends WeightOptions, Pick<ListingOptions, "format" | "fragment"> {}

export interface Listing<Judged = Verdict> {
  /** A claim that is not proved has its counterexample or open split for a text, and no lines. */
  readonly verdict: Judged;
  /** Made piece by piece as it is read. */
  readonly text: Iterable<string>;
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

function* items(
  cost: Cost,
  k: number,
  lines: Ranks,
  dialect: Dialect | undefined,
  explain: boolean,
): Generator<string> {
  const entryOf = entryMaker(cost, k);
  const item = dialect && itemWriter(cost, k, dialect, explain);
  for (const [n, split] of splitsIn(k, lines)) {
    yield item ? item(n, split, entryOf(split)) : jsonLine(n, split, entryOf(split), explain);
  }
}

function* failure(cost: Formula, verdict: Verdict, dialect: Dialect): Generator<string> {
  if (verdict.verdict !== "refuted" && verdict.verdict !== "undecided") return;
  const split = verdict.verdict === "refuted" ? verdict.counterexample : verdict.open;
  yield dialect.paragraph(statementOf(cost, split.first.length, dialect), "Claim");
  if ("values" in split) yield dialect.paragraph(counterexampleOf(cost, split, dialect), "Counterexample");
  else yield dialect.paragraph(openSplitOf(split, dialect), "Undecided");
}

function* oneK(cost: Cost, k: number, lines: Ranks, proved: boolean, dialect: Dialect, explain: boolean) {
  const slice = lines.end - lines.start < splitCount(k) - 1n ? lines : undefined;
  yield dialect.paragraph(statementOf(cost, k, dialect), proved ? "Theorem" : "Claim");
  yield dialect.paragraph(openingOf(cost, k, slice, dialect, explain), slice ? "Some of the splits" : "Proof");
  yield* items(cost, k, lines, dialect, explain);
  if (!slice) yield dialect.paragraph("No difference is negative, which proves the theorem.");
}

function* everyK(cost: Cost, verdict: Verdict & { verdict: "proved" }, format: string, dialect: Dialect) {
  if (format === "latex" || format === "markdown") {
    const source = `the theorem ${format === "latex" ? `\\verb|${verdict.theorem}|` : `\`${verdict.theorem}\``}`;
    yield dialect.paragraph(`${definitionOf(cost, "k", dialect)} ${statementForEveryK(cost)}`, "Theorem");
    yield dialect.paragraph(joinProof(proofForEveryK(verdict.method, cost.canonical), format), "Proof for two tuples");
    yield dialect.paragraph(joinProof(MANY_TUPLES, format), "Proof for any number");
    yield dialect.paragraph(`The last step is Theorem 1.4 of ${CREDIT}. Coq checks the result as ${source}.`);
  } else {
    yield dialect.paragraph(
      `${definitionOf(cost, "k", dialect)} ${statementForEveryK(cost).replaceAll("$", "")}`,
      "Theorem",
    );
    for (const { basis, statement } of verdict.argument ?? []) yield dialect.paragraph(`[${basis}] ${statement}`);
  }
  if (verdict.method === "four-points") yield* oneK(cost, 2, { start: 1n, end: 3n }, true, dialect, false);
}

/** A whole document or a fragment around a body, or in JSON just the verdict. */
function* framed(
  verdict: Verdict | WeightVerdict,
  { format = "latex", fragment = false }: Pick<ListingOptions, "format" | "fragment">,
  title: (dialect: Dialect) => string,
  body: (dialect: Dialect) => Iterable<string>,
): Generator<string> {
  if (format === "json") {
    yield `${JSON.stringify(verdict)}\n`;
    return;
  }
  const dialect = dialectOf(format, "k" in verdict && verdict.k !== "all" ? verdict.k : 2);
  yield (fragment ? "" : dialect.start(title(dialect))) + dialect.group[0];
  yield* body(dialect);
  yield dialect.group[1] + (fragment ? "" : dialect.end);
}

/** A settled claim. `lines` are the splits to list, if it was settled split by split. */
interface Settled {
  readonly outcome: Outcome;
  readonly cost?: Cost;
  readonly lines?: Ranks;
}

function textOf(formula: Formula, { outcome, cost, lines }: Settled, options: ListingOptions): Iterable<string> {
  const { format = "latex", explain = false } = options;
  const { verdict, proof } = outcome;
  const { k } = verdict;
  const holds = verdict.verdict === "proved" || verdict.verdict === "partial";
  if (format === "json" && holds && cost && lines && k !== "all") return items(cost, k, lines, undefined, explain);
  const body = (dialect: Dialect): Iterable<string> => {
    const shown = k === "all" || proof?.method === "statistics" ? formula : withoutNotation(formula, k);
    if (proof) return listProof(outcome.family ?? shown, k, proof, dialect);
    if (holds && cost && lines && k !== "all") {
      return oneK(cost, k, lines, verdict.verdict === "proved", dialect, explain);
    }
    if (verdict.verdict === "proved" && cost) return everyK(cost, verdict, format, dialect);
    return failure(formula, verdict, dialect);
  };
  return framed(verdict, options, (dialect) => titleOf(formula, k, dialect), body);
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

/** A polynomial is listed split by split wherever that can be done. */
async function settleForListing(formula: Formula, options: ListingOptions): Promise<Settled> {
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

async function listingOfWeight(options: WeightListingOptions): Promise<Listing<WeightVerdict>> {
  const weight = weightIn(options);
  const outcome = await settleWeight(weight, options.signal);
  const body = (dialect: Dialect): Iterable<string> => listWeight(weight, outcome, dialect);
  const pieces = (): Generator<string> => framed(outcome.verdict, options, () => "A weight between two groups", body);
  return { verdict: outcome.verdict, text: { [Symbol.iterator]: pieces } };
}

export async function listing(
  options: ListingOptions | WeightListingOptions,
): Promise<Listing<Verdict | WeightVerdict>> {
  if (options.format !== undefined) oneOf("the format", options.format, FORMATS);
  if (hasWeight(options)) return listingOfWeight(options);
  const formula = costIn(options);
  const settled = await settleForListing(formula, options);
  return {
    verdict: settled.outcome.verdict,
    text: { [Symbol.iterator]: () => textOf(formula, settled, options)[Symbol.iterator]() },
  };
}
