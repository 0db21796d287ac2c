// Functions of normal forms. Where all is positive, inverses and logarithms take products apart, and exp undoes log.
import { factorsOf } from "../algebra/monomial.js";
import * as P from "../algebra/polynomial.js";
import { Fraction, isNegative, isZero, ONE } from "../algebra/rationals.js";
import { add, multiply, negate } from "./arithmetic.js";
import {
  type Algebra,
  atomic,
  byLaw,
  type Derivation,
  given,
  givenNumber,
  isPositiveValue,
  leadingSignOf,
  NoNormalForm,
  numberIn,
  soleAtomOf,
  summandsOf,
} from "./derivation.js";

const HALF = new Fraction(1, 2);
const MAX_MULTIPLE_OF_A_LOGARITHM = 12;

/** A positive product as its first factor and the rest. Undefined for any other value, and for a single factor. */
function twoFactorsOf(algebra: Algebra, value: P.Polynomial): [Derivation, Derivation] | undefined {
  if (value.size !== 1 || !isPositiveValue(algebra, value)) return undefined;
  const [[product, coefficient]] = value;
  const numbers = coefficient.equals(ONE) ? [] : [P.constant(coefficient)];
  const [first, ...others] = numbers.concat(factorsOf(product).map(P.variable));
  return others.length > 0 ? [given(first), given(P.multiply(...others))] : undefined;
}

export function inverse(algebra: Algebra, inner: Derivation): Derivation {
  const by = (lemma: string, equal: Derivation): Derivation => byLaw({ name: "inverse" }, [inner], lemma, equal);
  const number = numberIn(inner.value);
  if (number && isZero(number)) throw new NoNormalForm();
  if (number) return by("inverse_of_number", givenNumber(number.inverse()));
  const factors = twoFactorsOf(algebra, inner.value);
  if (factors) {
    return by("inverse_of_product", multiply(algebra, inverse(algebra, factors[0]), inverse(algebra, factors[1])));
  }
  const atom = soleAtomOf(algebra, inner.value);
  if (atom?.isPositive && atom.operation.name === "inverse") {
    return by("inverse_of_inverse", given(atom.operands[0].value));
  }
  return atomic(algebra, { name: "inverse" }, [inner]);
}

export function log(algebra: Algebra, inner: Derivation): Derivation {
  const by = (lemma: string, equal: Derivation): Derivation => byLaw({ name: "log" }, [inner], lemma, equal);
  if (numberIn(inner.value)?.equals(ONE)) return by("log_of_one", givenNumber(0));
  const factors = twoFactorsOf(algebra, inner.value);
  if (factors) return by("log_of_product", add(algebra, log(algebra, factors[0]), log(algebra, factors[1])));
  const atom = soleAtomOf(algebra, inner.value);
  if (!atom?.isPositive || atom.operands.length === 0) return atomic(algebra, { name: "log" }, [inner]);
  const { operation } = atom;
  const argument = given(atom.operands[0].value);
  if (operation.name === "exp") return by("log_of_exp", argument);
  if (operation.name === "inverse") return by("log_of_inverse", negate(algebra, log(algebra, argument)));
  if (operation.name !== "root") return atomic(algebra, { name: "log" }, [inner]);
  return by("log_of_power", multiply(algebra, givenNumber(operation.exponent), log(algebra, argument)));
}

function isWholeMultipleOfLogarithm(algebra: Algebra, term: P.Polynomial): boolean {
  const [[, coefficient]] = term;
  const atom = soleAtomOf(algebra, P.scale(term, coefficient.inverse()));
  const isWhole = coefficient.d === 1n && coefficient.n <= MAX_MULTIPLE_OF_A_LOGARITHM;
  return isWhole && atom?.operation.name === "log" && isPositiveValue(algebra, atom.operands[0].value);
}

export function exp(algebra: Algebra, inner: Derivation): Derivation {
  const by = (lemma: string, equal: Derivation): Derivation => byLaw({ name: "exp" }, [inner], lemma, equal);
  const terms = summandsOf(inner.value);
  if (terms.length === 0) return by("exp_of_zero", givenNumber(1));
  if (!terms.every((term) => isWholeMultipleOfLogarithm(algebra, term))) {
    return atomic(algebra, { name: "exp" }, [inner]);
  }
  const [[product, coefficient]] = terms[0];
  const logarithm = algebra.atoms[factorsOf(product)[0]];
  const argument = given(logarithm.operands[0].value);
  const rest = exp(algebra, given(P.subtract(inner.value, P.scale(logarithm.value, isNegative(coefficient) ? -1 : 1))));
  return isNegative(coefficient)
    ? by("exp_of_minus_log", multiply(algebra, inverse(algebra, argument), rest))
    : by("exp_of_log", multiply(algebra, argument, rest));
}

export const root = (algebra: Algebra, inner: Derivation, exponent: Fraction): Derivation =>
  atomic(algebra, { name: "root", exponent }, [inner]);

export function sqrt(algebra: Algebra, inner: Derivation): Derivation {
  const { value } = root(algebra, inner, HALF);
  return byLaw({ name: "sqrt" }, [inner], "sqrt_as_power", given(value));
}

/** Of a value and its opposite, the one whose leading term is positive stands in the atom. */
export function abs(algebra: Algebra, inner: Derivation): Derivation {
  if (leadingSignOf(inner.value) > 0) return atomic(algebra, { name: "abs" }, [inner]);
  return byLaw({ name: "abs" }, [inner], "abs_of_opposite", abs(algebra, given(P.scale(inner.value, -1))));
}
