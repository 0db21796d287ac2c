// Numbers and polynomials as a certificate writes them. The grammar is narrow, so that a text has one reading:
//
//   polynomial = "0"  or  an optional "-", a term, and any more terms, each after " + " or " - "
//   term       = a number,  or powers joined by "*",  or a number, "*" and such powers
//   power      = a name, and perhaps "^" and a whole exponent from 2 up
//   number     = a whole number from 1 up, or a fraction of two such in lowest terms
//
// There are no brackets, decimals or implied products. No two terms may be alike, so nothing ever cancels.
import { repeated } from "../foundation/lists.js";
import { collect, type Polynomial, type Term } from "../foundation/polynomial.js";
import { fraction, negated, ONE, type Rational, rationalText } from "../foundation/rational.js";
import { excerpt, malformedUnless, tooLargeUnless } from "../foundation/rejection.js";

export const RATIONAL = /^(0|-?[1-9]\d{0,4000}(\/[1-9]\d{0,4000})?)$/;
const POSITIVE = /^[1-9]\d*(\/[1-9]\d*)?$/;
const POWER = /^(?<name>[a-z]+\d*)(\^(?<exponent>[2-9]|[1-9]\d))?$/;
const MAX_FACTORS = 64;

/** Says whether a name may stand in the text being read. */
export type Vocabulary = (name: string) => boolean;

export function readRational(text: string): Rational {
  malformedUnless(RATIONAL.test(text), `cannot read the number ${excerpt(text)}`);
  const [numerator, denominator = "1"] = text.split("/");
  const value = fraction(BigInt(numerator), BigInt(denominator));
  malformedUnless(rationalText(value) === text, `the number ${excerpt(text)} is not in lowest terms`);
  return value;
}

/** x3^2 has the factors x3, x3. */
function readPower(text: string, isKnown: Vocabulary): string[] {
  const parts = POWER.exec(text)?.groups;
  malformedUnless(parts !== undefined, `cannot read ${excerpt(text)} as a power of a variable`);
  malformedUnless(isKnown(parts.name), `unknown name ${excerpt(parts.name)}`);
  return repeated(parts.name, Number(parts.exponent ?? 1));
}

function readTerm(text: string, isKnown: Vocabulary): Term {
  const pieces = text.split("*");
  const startsWithNumber = POSITIVE.test(pieces[0]);
  const coefficient = startsWithNumber ? readRational(pieces[0]) : ONE;
  const factors = [];
  for (const piece of startsWithNumber ? pieces.slice(1) : pieces) {
    factors.push(...readPower(piece, isKnown));
    tooLargeUnless(factors.length <= MAX_FACTORS, "the degree of a polynomial is too large");
  }
  return { coefficient, factors };
}

export function readPolynomial(text: string, isKnown: Vocabulary): Polynomial {
  if (text === "0") return collect([]);
  const signedText = text.startsWith("-") ? `- ${text.slice(1)}` : `+ ${text}`;
  // Signs and terms now take turns, with one space between any two.
  const words = signedText.split(" ");
  const terms = [];
  for (let place = 0; place < words.length; place += 2) {
    const sign = words[place];
    const isWellFormed = (sign === "+" || sign === "-") && place + 1 < words.length;
    malformedUnless(isWellFormed, `cannot read the polynomial ${excerpt(text)}`);
    const { coefficient, factors } = readTerm(words[place + 1], isKnown);
    terms.push({ coefficient: sign === "-" ? negated(coefficient) : coefficient, factors });
  }
  const polynomial = collect(terms);
  malformedUnless(polynomial.terms.length === terms.length, `two terms of ${excerpt(text)} are alike`);
  return polynomial;
}
