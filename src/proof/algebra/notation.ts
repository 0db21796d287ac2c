// Polynomials as text.
import { factorsOf, monomial, type Monomial } from "./monomial.js";
import { Fraction, isNegative, ONE } from "./rationals.js";
import { fromTerms, type Polynomial, type Term, termsOf } from "./polynomial.js";

export interface Notation {
  /** Writes a non-negative number. */
  readonly number: (q: Fraction) => string;
  readonly variable: (letter: string, index: number) => string;
  readonly power: (base: string, exponent: number | string) => string;
  readonly call: (name: string, operands: string) => string;
  readonly times: string;
}

/** What certificates and `--cost` use: `3/2*x1^2*x3`. Variable 0 is the bare letter. */
export const PLAIN: Notation = {
  number: (q) => q.toFraction(),
  variable: (letter, index) => (index === 0 ? letter : `${letter}${index}`),
  power: (base, exponent) => (typeof exponent === "number" ? `${base}^${exponent}` : `${base}^(${exponent})`),
  call: (name, operands) => `${name}(${operands})`,
  times: "*",
};

const LEADING_SIGNS = ["", "-"];
const SIGNS = [" + ", " - "];

function monomialFactors(m: Monomial, letter: string, notation: Notation): string[] {
  const factors = factorsOf(m);
  return [...new Set(factors)].map((v) => {
    const exponent = factors.lastIndexOf(v) - factors.indexOf(v) + 1;
    const name = notation.variable(letter, v);
    return exponent === 1 ? name : notation.power(name, exponent);
  });
}

/** A non-negative number times factors that are already written, without a needless 1. */
export function formatProduct(size: Fraction, factors: readonly string[], notation: Notation): string {
  return (size.equals(ONE) && factors.length > 0 ? factors : [notation.number(size), ...factors]).join(notation.times);
}

export function formatPolynomial(p: Polynomial, letter: string, notation = PLAIN): string {
  const terms = termsOf(p).map(([m, c], i) => {
    const [plus, minus] = i === 0 ? LEADING_SIGNS : SIGNS;
    return (isNegative(c) ? minus : plus) + formatProduct(c.abs(), monomialFactors(m, letter, notation), notation);
  });
  return terms.join("") || "0";
}

function readTerm(text: string): Term {
  let coefficient = new Fraction(text.startsWith("-") ? -1n : 1n);
  const factors = [];
  for (const piece of text.replace(/^[-+]/, "").split("*")) {
    const power = /^[a-z](?<index>\d*)(\^(?<exponent>\d+))?$/.exec(piece)?.groups;
    if (power) factors.push(...Array<number>(Number(power.exponent ?? 1)).fill(Number(power.index)));
    else coefficient = coefficient.mul(piece);
  }
  return [monomial(factors), coefficient];
}

/** The inverse of `formatPolynomial` in plain notation. It is for text that kmatch wrote, not for users'. */
export const readPolynomial = (text: string): Polynomial =>
  fromTerms(
    text
      .replaceAll(" ", "")
      .split(/(?=[-+])/)
      .map(readTerm),
  );
