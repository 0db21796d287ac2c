// What kmatch takes a cost to be.
import { InputError } from "../../src/index";
import { enclose } from "../../src/proof/algebra/enclosure";
import { Fraction } from "../../src/proof/algebra/rationals";
import { formulaAt, requireFits } from "../../src/proof/reading/at-one-k";
import { parseFormula } from "../../src/proof/reading/formula";

export function orRefusal(error) {
  if (error instanceof InputError) return undefined;
  throw error;
}

/** Its value as it is written out for a certificate; undefined if it is refused, or has no value there. */
export function valueInKmatch(cost, tuple) {
  try {
    const formula = parseFormula(cost);
    requireFits(formula, tuple.length);
    const { expression } = formulaAt(formula, tuple.length);
    return enclose(expression, (member) => new Fraction(tuple[member - 1]), 90)?.low.valueOf();
  } catch (error) {
    return orRefusal(error);
  }
}
