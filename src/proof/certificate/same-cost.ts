// Is the cost in a certificate the one that was typed? The checker never sees the typed text, and much rewriting lies
// between the two. So both are evaluated at several points, the certificate's as the checker reads it.
import { range } from "../../base/counting.js";
import { readAnyCost, readWeight, type Subject, unread } from "../../check/claim/subject.js";
import { valueOf } from "../../check/counterexamples/bounded-costs.js";
import { boundsOf, PRECISIONS } from "../../check/foundation/bounds.js";
import { instantiate } from "../../check/foundation/expression.js";
import { constant } from "../../check/foundation/polynomial.js";
import { fraction, type Rational } from "../../check/foundation/rational.js";
import { Rejection } from "../../check/foundation/rejection.js";
import type { Enclosure } from "../algebra/enclosure.js";
import { Fraction } from "../algebra/rationals.js";
import type { Formula } from "../reading/formula.js";
import { overTheTuple } from "../reading/distances.js";
import { parseSyntax, type Syntax } from "../reading/syntax.js";
import { hasPart } from "../reading/syntax-trees.js";
import { scan } from "../reading/tokens.js";
import { type Sample, typedValue } from "./typed-value.js";

/** The typical size of the scores in each sample. */
const SCALES = ["1", "1", "4", "1/8", "1/100", "30", "1", "1/2"];

/** A text in R's notation is the same for every k, so it is compared on tuples of at most this size. */
const MAX_SIZE_IN_NOTATION = 9;

/** The rewriting may nest a cost more deeply than a person may. */
const MAX_NESTING = 200;

/** The powers of 75 modulo 211 run through 1 to 210 in no plain order. They spare kmatch-check.mjs a library. */
function scatteredFrom(start: number): () => number {
  let residue = start;
  return () => {
    residue = (residue * 75) % 211;
    return residue;
  };
}

function sampleFor(typed: Formula, size: number, trial: number): Sample {
  const next = scatteredFrom(1 + trial);
  const positive = (): Fraction => new Fraction(next(), 101).mul(SCALES[trial]);
  const isSigned = typed.domain === "real" && trial % 2 === 1;
  const members = range(1, size).map(() => (isSigned && next() % 2 === 0 ? positive().neg() : positive()));
  if (typed.over !== "weight") members.sort((one, other) => one.compare(other));
  return { members, distance: positive() };
}

const rationalOf = ({ s, n, d }: Fraction): Rational => fraction(s * n, d);
const fractionOf = ({ numerator, denominator }: Rational): Fraction => new Fraction(numerator, denominator);

function checkedValue({ over, expression }: Subject, { members, distance }: Sample): Enclosure | undefined {
  const tuple = members.map(rationalOf);
  const valueOfName = (name: string): Rational => {
    if (over === "weight") return tuple[name === "x" ? 0 : 1];
    return over === "pair" ? rationalOf(distance) : valueOf(name, tuple);
  };
  try {
    const closed = instantiate(expression, (name) => constant(valueOfName(name)));
    const { low, high } = boundsOf(closed, PRECISIONS[0]);
    return { low: fractionOf(low), high: fractionOf(high) };
  } catch (error) {
    if (error instanceof Rejection) return undefined;
    throw error;
  }
}

/** `dist` runs through all pairs, where a cost in d speaks of one. */
const hasDistances = (syntax: Syntax): boolean =>
  hasPart(syntax, (part) => part.kind === "call" && part.name === "dist");

/**
 * Throws unless `written`, the text of a certificate for this k, agrees with the typed cost wherever both have a value.
 * The checker does not read a text that `isInTerms`.
 */
export function requireSameCost(typed: Formula, written: string, k: number | "all" = 2, isInTerms = false): void {
  const fault = `a fault in kmatch has rewritten ${typed.text} as ${written}, which is another function`;
  if (!typed.syntax) {
    if (written === typed.text) return;
    throw new Error(fault);
  }
  const vocabulary = typed.over === "weight" ? "weight" : "cost";
  const read = vocabulary === "weight" ? readWeight : readAnyCost;
  const subject = isInTerms ? unread(written) : read(written);
  const inNotation =
    subject.over === "statistics" ? parseSyntax(written, scan(written, vocabulary), MAX_NESTING) : undefined;
  const syntax = inNotation && hasDistances(inNotation) ? overTheTuple(typed.syntax) : typed.syntax;
  const leastK = typed.over === "weight" ? 2 : typed.leastK;
  for (const trial of SCALES.keys()) {
    const asked = k === "all" ? 2 + trial : k;
    const size = inNotation ? Math.min(asked, MAX_SIZE_IN_NOTATION) : asked;
    const sample = sampleFor(typed, Math.max(leastK, size), trial);
    const one = typedValue(syntax, sample);
    const other = inNotation ? typedValue(inNotation, sample) : checkedValue(subject, sample);
    if (one && other && (one.high.lt(other.low) || other.high.lt(one.low))) throw new Error(fault);
  }
}
