// A cost in Coq's notation, term for term as it was typed. Coq, not kmatch, multiplies it out.
import { InputError } from "../../../base/errors.js";
import { grouped } from "../../../base/wording.js";
import type { Fraction } from "../../algebra/numbers.js";
import { coefficientOf } from "../../algebra/polynomial.js";
import { expandSyntax } from "../../claim/expansion.js";
import type { Syntax } from "../../claim/syntax.js";
import { DISTANCE } from "../../claim/tokens.js";

/** Coq counts an exponent in unary. */
const MAX_EXPONENT = 1_000n;

/** Every number that can be typed is a terminating decimal. */
function decimal({ n, d }: Fraction): string {
  let places = 0;
  while (10n ** BigInt(places) % d !== 0n) places += 1;
  if (places === 0) return `${n}`;
  const digits = `${(n * 10n ** BigInt(places)) / d}`.padStart(places + 1, "0");
  return `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

function powerText(base: string, exponent: Syntax): string {
  const { s: sign, n: size } = coefficientOf(expandSyntax("", exponent));
  if (size > MAX_EXPONENT) throw new InputError(`in a Coq file an exponent is at most ${grouped(MAX_EXPONENT)}`);
  return sign < 0n ? `(1 / ${base} ^ ${size})` : `${base} ^ ${size}`;
}

export function typedText(node: Syntax): string {
  switch (node.kind) {
    case "number":
      return decimal(node.value);
    case "variable":
      return node.index === DISTANCE ? "d" : `x${node.index}`;
    case "brackets":
      return `(${typedText(node.inner)})`;
    case "negative":
      // Coq would read -2 ^ 2 as the square of the number -2.
      return node.inner.kind === "power" ? `(- (${typedText(node.inner)}))` : `(- ${typedText(node.inner)})`;
    case "power":
      return powerText(typedText(node.base), node.exponent);
    case "sum":
    case "product": {
      const steps = node.steps.map(({ operator, operand }) => ` ${operator} ${typedText(operand)}`);
      return typedText(node.first) + steps.join("");
    }
  }
}
