// The ways to write a cost or a weight as a sum of terms. Each has the normal form of what was typed, and is defined only
// where that is.
import { InputError } from "../../base/errors.js";
import * as P from "../algebra/polynomial.js";
import { isZero } from "../algebra/rationals.js";
import type { Formula } from "../reading/formula.js";
import { isNonNegative } from "./arithmetic.js";
import { decomposed, type Strategy } from "./decomposition.js";
import {
  type Algebra,
  type Derivation,
  isPositiveValue,
  keyOf,
  newAlgebra,
  NoNormalForm,
  numberIn,
} from "./derivation.js";
import { ofTyped } from "./of-typed.js";
import { type NormalTerm, ofTerms, textOfTerms } from "./terms.js";

const MAX_TERMS = 20;

const STRATEGIES: readonly Strategy[] = [false, true].flatMap((keepsParts) =>
  [false, true].map((prefersMeans) => ({ keepsParts, prefersMeans })),
);

/** What the calls within a derivation ask of their arguments, where that is not plain from the signs of the atoms. */
function demandsOf(algebra: Algebra, { operation: { name }, operands }: Derivation): string[] {
  const inner = operands.flatMap((operand) => demandsOf(algebra, operand));
  if (!["log", "inverse", "root", "sqrt"].includes(name)) return inner;
  const [argument] = operands;
  const isRoot = name === "root" || name === "sqrt";
  const number = name === "inverse" ? numberIn(argument.value) : undefined;
  const isMet = isRoot ? isNonNegative(algebra, argument) : isPositiveValue(algebra, argument.value);
  return isMet || (number && !isZero(number))
    ? inner
    : [...inner, `${isRoot ? "root" : name} ${keyOf(argument.value)}`];
}

function termsBy(formula: Formula, strategy: Strategy): NormalTerm[] | undefined {
  const algebra = newAlgebra(formula.domain);
  try {
    const typed = ofTyped(algebra, formula);
    const terms = decomposed(algebra, typed, formula.over === "weight", strategy);
    if (terms.length === 0 || terms.length > MAX_TERMS) return undefined;
    const total = ofTerms(algebra, terms);
    // The checker shows the terms to be defined. So no call that may be undefined must cancel on the way to them.
    const checked = new Set(demandsOf(algebra, total));
    const isDefinedAlike = demandsOf(algebra, typed).every((demand) => checked.has(demand));
    return isDefinedAlike && P.equal(total.value, typed.value) ? terms : undefined;
  } catch (error) {
    if (error instanceof NoNormalForm || error instanceof InputError) return undefined;
    throw error;
  }
}

export function normalFormsOf(formula: Formula): NormalTerm[][] {
  const forms = STRATEGIES.map((strategy) => termsBy(formula, strategy)).filter((terms) => terms !== undefined);
  return [...new Map(forms.map((terms) => [textOfTerms(terms), terms])).values()];
}
