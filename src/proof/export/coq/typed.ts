// A cost or weight in Coq's notation, term for term as it was typed. Coq, not kmatch, multiplies it out.
import { InputError } from "../../../base/errors.js";
import { grouped } from "../../../base/wording.js";
import { type Fraction, isNegative, ZERO } from "../../algebra/numbers.js";
import { constantOf, expandSyntax } from "../../claim/expansion.js";
import type { Syntax } from "../../claim/syntax.js";

/** Coq counts an exponent in unary. */
const MAX_EXPONENT = 1_000n;

const FUNCTIONS = { abs: "Rabs", min: "Rmin", max: "Rmax", sqrt: "sqrt", exp: "exp", log: "ln" };

export interface Spelling {
  readonly variable: (variable: number) => string;
  /** Writes a division by a variable with `inverse`, which is the same thing under a name that `field` leaves alone. */
  readonly hidesDivision?: boolean;
}

/** Every number that can be typed is a terminating decimal. */
function decimal({ n, d }: Fraction): string {
  let places = 0;
  while (10n ** BigInt(places) % d !== 0n) places += 1;
  if (places === 0) return `${n}`;
  const digits = `${(n * 10n ** BigInt(places)) / d}`.padStart(places + 1, "0");
  return `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

const valueOf = (node: Syntax): Fraction | undefined => constantOf(expandSyntax("", node));

/** As the argument of a function. */
const enclosed = (text: string): string => (/^[\w.]+$/.test(text) ? text : `(${text})`);

const divisionText = (divisor: string, isNumber: boolean, { hidesDivision }: Spelling): string =>
  hidesDivision && !isNumber ? `* inverse (${divisor})` : `/ ${divisor}`;

function powerText(node: Syntax & { kind: "power" }, spelling: Spelling): string {
  const base = typedText(node.base, spelling);
  const exponent = valueOf(node.exponent) ?? ZERO;
  const { n, d } = exponent;
  if (d === 1n && n > MAX_EXPONENT) {
    throw new InputError(`in a Coq file an exponent is at most ${grouped(MAX_EXPONENT)}`);
  }
  const raised = d === 1n ? `${base} ^ ${n}` : `power ${enclosed(base)} (${n} / ${d})`;
  return isNegative(exponent) ? `(1 ${divisionText(raised, valueOf(node) !== undefined, spelling)})` : raised;
}

function callText({ name, operands }: Syntax & { kind: "call" }, spelling: Spelling): string {
  const texts = operands.map((operand) => typedText(operand, spelling));
  if (name !== "min" && name !== "max") return `${FUNCTIONS[name]} ${enclosed(texts[0])}`;
  if (texts.length === 1) return enclosed(texts[0]);
  return texts.reduce((left, right) => `${FUNCTIONS[name]} ${enclosed(left)} ${enclosed(right)}`);
}

export function typedText(node: Syntax, spelling: Spelling): string {
  const text = (inner: Syntax): string => typedText(inner, spelling);
  switch (node.kind) {
    case "number":
      return decimal(node.value);
    case "variable":
      return spelling.variable(node.index);
    case "brackets":
      return `(${text(node.inner)})`;
    case "negative":
      // Coq would read -2 ^ 2 as the square of the number -2.
      return node.inner.kind === "power" ? `(- (${text(node.inner)}))` : `(- ${text(node.inner)})`;
    case "power":
      return powerText(node, spelling);
    case "call":
      return callText(node, spelling);
    case "sum":
    case "product": {
      const steps = node.steps.map(({ operator, operand }) =>
        operator === "/"
          ? divisionText(text(operand), valueOf(operand) !== undefined, spelling)
          : `${operator} ${text(operand)}`,
      );
      return [text(node.first), ...steps].join(" ");
    }
  }
}

/** The variables in the text, ascending, even those that cancel. */
export function variablesTyped(syntax: Syntax): number[] {
  const found = new Set<number>();
  typedText(syntax, { variable: (variable) => String(found.add(variable).size) });
  return [...found].sort((one, other) => one - other);
}
