// Listings: the proof of one claim, split by split, as the paper gives it for k = 2 and 3.
import { InputError, oneOf, wholeNumber } from "../../base/errors.js";
import { grouped } from "../../base/wording.js";
import { type Cost, parseCost, requireFits } from "../claim/cost.js";
import type { RunOptions } from "../claim/options.js";
import { allRanks, type Ranks, splitCount, splitsIn } from "../claim/splits.js";
import type { Verdict } from "../claim/verdict.js";
import { enumerate } from "../methods/exhaustive/run.js";
import { hasForms } from "../methods/linear/forms.js";
import { requireRunnable, settleClaim } from "../methods/prove.js";
import { type Dialect, dialectOf } from "./dialect.js";
import { entryMaker } from "./entry.js";
import { joinProof, MANY_TUPLES, proofForEveryK, STATEMENT_FOR_EVERY_K } from "./every-k.js";
import { CREDIT } from "./latex.js";
import { itemWriter, jsonLine } from "./lines.js";
import { counterexampleOf, definitionOf, openingOf, openSplitOf, statementOf, titleOf } from "./prose.js";

const FORMATS = ["latex", "markdown", "text", "json"] as const;
const MAX_LISTING_K = 500;
/** All of k = 12. */
const MAX_UNSLICED_LINES = 2_000_000n;
/** Up to this k even a slice of a polynomial cost settles the whole claim first; past it, only its own lines. */
const WHOLE_CLAIM_K = 8;

export interface ListingOptions extends RunOptions {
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

export interface Listing {
  /** A claim that is not proved has its counterexample or open split for a text, and no lines. */
  readonly verdict: Verdict;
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

function* failure(cost: Cost, verdict: Verdict, dialect: Dialect): Generator<string> {
  const split =
    verdict.verdict === "refuted" ? verdict.counterexample : verdict.verdict === "undecided" && verdict.open;
  if (!split) return;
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
    yield dialect.paragraph(`${definitionOf(cost, "k", dialect)} ${STATEMENT_FOR_EVERY_K}`, "Theorem");
    yield dialect.paragraph(joinProof(proofForEveryK(verdict.method, cost.canonical), format), "Proof for two tuples");
    yield dialect.paragraph(joinProof(MANY_TUPLES, format), "Proof for any number");
    yield dialect.paragraph(`The last step is Theorem 1.4 of ${CREDIT}. Coq checks the result as ${source}.`);
  } else {
    yield dialect.paragraph(
      `${definitionOf(cost, "k", dialect)} ${STATEMENT_FOR_EVERY_K.replaceAll("$", "")}`,
      "Theorem",
    );
    for (const { basis, statement } of verdict.argument ?? []) yield dialect.paragraph(`[${basis}] ${statement}`);
  }
  if (verdict.method === "four-points") yield* oneK(cost, 2, { start: 1n, end: 3n }, true, dialect, false);
}

function* textOf(cost: Cost, verdict: Verdict, lines: Ranks | undefined, options: ListingOptions): Generator<string> {
  const { format = "latex", explain = false, fragment = false } = options;
  const { k } = verdict;
  const holds = verdict.verdict === "proved" || verdict.verdict === "partial";
  if (format === "json") {
    yield* holds && lines && k !== "all" ? items(cost, k, lines, undefined, explain) : [`${JSON.stringify(verdict)}\n`];
    return;
  }
  const dialect = dialectOf(format, k === "all" ? 2 : k);
  yield (fragment ? "" : dialect.start(titleOf(cost, k, dialect))) + dialect.group[0];
  if (!holds) yield* failure(cost, verdict, dialect);
  else if (lines && k !== "all") yield* oneK(cost, k, lines, verdict.verdict === "proved", dialect, explain);
  else if (verdict.verdict === "proved") yield* everyK(cost, verdict, format, dialect);
  yield dialect.group[1] + (fragment ? "" : dialect.end);
}

/** Settles the claim, then offers its listing. */
export async function listing(options: ListingOptions): Promise<Listing> {
  const { k, from, to, format, workers, signal, onProgress, onNotice } = options;
  const cost = parseCost(options.cost);
  const run = { workers, signal, onProgress, onNotice };
  if (format !== undefined) oneOf("the format", format, FORMATS);

  let lines: Ranks | undefined;
  let outcome;
  if (k === "all") {
    if (from !== undefined || to !== undefined) throw new InputError("the proof for every k has no lines to slice");
    outcome = await settleClaim(cost, { ...run, k });
  } else {
    requireFits(cost, wholeNumber("k", k, 1, MAX_LISTING_K));
    lines = linesOf(k, options);
    if (hasForms(cost)) outcome = await settleClaim(cost, { ...run, k, method: "lattice" });
    else {
      requireRunnable(cost, { ...run, k });
      const whole = k <= WHOLE_CLAIM_K || lines.end - lines.start === splitCount(k) - 1n;
      outcome = await enumerate(cost, k, whole ? allRanks(k) : lines, run);
    }
  }
  const { verdict } = outcome;
  return { verdict, text: { [Symbol.iterator]: () => textOf(cost, verdict, lines, options) } };
}
