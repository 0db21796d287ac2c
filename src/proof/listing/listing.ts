// Listings: the proof of one claim, split by split, as the paper gives it for k = 2 and 3.
import { oneOf } from "../../base/errors.js";
import type { Cost } from "../claim/polynomial-cost.js";
import type { CostFormula } from "../reading/formula.js";
import { type Ranks, splitCount, splitsIn } from "../claim/splits.js";
import type { Verdict, WeightVerdict } from "../claim/verdict.js";
import { listProof } from "./by-theorem.js";
import { listWeight } from "./by-weight.js";
import { linesOf, settleForListing } from "./choice-of-lines.js";
import { type Dialect, dialectOf } from "./dialect.js";
import { entryMaker } from "./entry.js";
import { joinProof, MANY_TUPLES, proofForEveryK } from "./every-k-prose.js";
import { CREDIT } from "./latex.js";
import { itemWriter, jsonLine } from "./lines.js";
import { FORMATS, type ListingOptions, type WeightListingOptions } from "./listing-options.js";
import {
  claimForEveryK,
  counterexampleOf,
  definitionOf,
  openingOf,
  openSplitOf,
  statementForEveryK,
  statementOf,
  titleOf,
} from "./prose.js";
import type { Judged, Outcome } from "../certificate/judge.js";
import { costIn, hasWeight, weightIn } from "../claim/claim.js";
import { settleWeight } from "../methods/order.js";
import { withoutNotation } from "../reading/at-one-k.js";

export interface Listing<Some = Verdict> {
  /** A claim that is not proved has its counterexample or open split for a text, and no lines. */
  readonly verdict: Some;
  /** Made piece by piece as it is read. */
  readonly text: Iterable<string>;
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

function* failure(cost: CostFormula, verdict: Verdict, dialect: Dialect): Generator<string> {
  if (verdict.verdict !== "refuted" && verdict.verdict !== "undecided") return;
  if (verdict.verdict === "undecided" && verdict.k === "all") {
    yield dialect.paragraph(claimForEveryK(cost, dialect), "Claim");
    yield dialect.paragraph("The claim is neither proved for every size of tuple nor refuted for any.", "Undecided");
    return;
  }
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

/** A theorem states the cost that its proof is about, except that it leaves the range and the like as words. */
function shownIn(typed: CostFormula, k: number | "all", about: CostFormula): CostFormula {
  return k === "all" || about.over === "vector" || about.over === "family" ? about : withoutNotation(typed, k);
}

function textOf(formula: CostFormula, { verdict, evidence }: Outcome, options: ListingOptions): Iterable<string> {
  const { format = "latex", explain = false } = options;
  const { k } = verdict;
  if (format === "json" && evidence.kind === "polynomial-proof" && k !== "all") {
    return items(evidence.about, k, linesOf(k, options), undefined, explain);
  }
  const body = (dialect: Dialect): Iterable<string> => {
    if (evidence.kind === "proof") return listProof(shownIn(formula, k, evidence.about), k, evidence.proof, dialect);
    if (evidence.kind !== "polynomial-proof") return failure(formula, verdict, dialect);
    if (k !== "all") {
      return oneK(evidence.about, k, linesOf(k, options), verdict.verdict === "proved", dialect, explain);
    }
    return verdict.verdict === "proved" ? everyK(evidence.about, verdict, format, dialect) : [];
  };
  return framed(verdict, options, (dialect) => titleOf(formula, k, dialect), body);
}

async function listingOfWeight(options: WeightListingOptions): Promise<Listing<Judged<WeightVerdict>>> {
  const weight = weightIn(options);
  const outcome = await settleWeight(weight, options.signal);
  const body = (dialect: Dialect): Iterable<string> => listWeight(weight, outcome, dialect);
  const pieces = (): Generator<string> => framed(outcome.verdict, options, () => "A weight between two groups", body);
  return { verdict: outcome.verdict, text: { [Symbol.iterator]: pieces } };
}

export async function listing(
  options: ListingOptions | WeightListingOptions,
): Promise<Listing<Judged<Verdict | WeightVerdict>>> {
  if (options.format !== undefined) oneOf("the format", options.format, FORMATS);
  if (hasWeight(options)) return listingOfWeight(options);
  const formula = costIn(options);
  const outcome = await settleForListing(formula, options);
  return {
    verdict: outcome.verdict,
    text: { [Symbol.iterator]: () => textOf(formula, outcome, options)[Symbol.iterator]() },
  };
}
