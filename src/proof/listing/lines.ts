// The numbered lines of a listing.
import { formatPolynomial, type Notation, PLAIN } from "../algebra/notation.js";
import { sortedSplit, type Split } from "../claim/splits.js";
import type { Entry, GapForm, Reason } from "./entry.js";
import { formatFactors } from "./factored-form.js";
import type { Dialect } from "./setting/dialect.js";
import { tupleText } from "./setting/formulas.js";
import { sentencesIn } from "./setting/sentences.js";

const splitText = (letter: string, { first, second }: Split, dialect: Dialect, sign = "+"): string =>
  [first, second].map((tuple) => letter + tupleText(tuple, dialect)).join(` ${sign} `);

/** The sum that a difference D equals, or that D times a multiplier does. */
function gapFormText({ multiplier, power, terms }: GapForm, letter: string, notation: Notation) {
  const base = `(${formatPolynomial(multiplier, letter, notation)})`;
  const raised = power === 1 ? base : notation.power(base, power);
  return {
    multiplier: power === 0 ? undefined : raised,
    sum: terms.map((term) => formatFactors(term, letter, notation)).join(" + "),
  };
}

const quadruplesText = (quadruples: readonly (readonly number[])[], notation: Notation): string =>
  quadruples.map((points) => `F(${points.map((i) => notation.variable("x", i)).join(",")})`).join(" + ");

/** Where zero lies in the case with `below` points at or below it. */
function caseText(below: number, k: number, { notation, isTex }: Dialect): string {
  const [low, high] = [below, below + 1].map((i) => (i >= 1 && i <= 2 * k ? [notation.variable("x", i)] : []));
  return [...low, "0", ...high].join(isTex ? " \\le " : " <= ");
}

/** Returns the function that sets one line in a dialect. `letter` names the cost. */
export function itemWriter(letter: string, k: number, dialect: Dialect, explain: boolean) {
  const { math, notation } = dialect;
  const say = sentencesIn(dialect);
  const sorted = splitText(letter, sortedSplit(k), dialect, "-");
  const holds = (formula: string): string => say`$${formula} >= 0$`;

  const steps = ({ difference, reason }: Entry): string[] => {
    const inPoints = (): string => `= ${formatFactors(difference, "x", notation)}`;
    if (reason.kind === "four-points") return [holds(`= ${quadruplesText(reason.quadruples, notation)}`)];
    if (reason.kind === "factors") {
      return explain
        ? [math(inPoints()), holds(`= ${formatFactors(reason.inGaps(), "g", notation)}`)]
        : [holds(inPoints())];
    }
    const single = reason.cases.length === 1;
    const forms = reason.cases.map((form) => gapFormText(form, single ? "g" : "h", notation));
    if (single && !forms[0].multiplier) return [math(inPoints()), holds(`= ${forms[0].sum}`)];
    const cases = forms.map(({ multiplier, sum }, below) => {
      const claim = holds(`${multiplier ? multiplier + notation.times : ""}D = ${sum}`);
      return single ? `and ${claim}` : `if ${math(caseText(below, k, dialect))}, then ${claim}`;
    });
    return [math(`${inPoints()} = D`), ...cases];
  };
  return (n: bigint, split: Split, entry: Entry): string =>
    dialect.item(n, [math(`${splitText(letter, split, dialect)} - ${sorted}`), ...steps(entry)]);
}

function reasonFields(reason: Reason, explain: boolean): object {
  if (reason.kind === "factors") return explain ? { gaps: formatFactors(reason.inGaps(), "g", PLAIN) } : {};
  if (reason.kind === "four-points") return { fourPoints: reason.quadruples };
  const single = reason.cases.length === 1;
  const cases = reason.cases.map((form) => {
    const { multiplier, sum } = gapFormText(form, single ? "g" : "h", PLAIN);
    return { multiplier, gaps: sum };
  });
  return single ? cases[0] : { cases };
}

export function jsonLine(rank: bigint, { first, second }: Split, entry: Entry, explain: boolean): string {
  // Past 2^53 most readers of JSON would round a number without a word.
  const n = rank <= Number.MAX_SAFE_INTEGER ? Number(rank) : `${rank}`;
  const difference = formatFactors(entry.difference, "x", PLAIN);
  return `${JSON.stringify({ n, first, second, difference, ...reasonFields(entry.reason, explain) })}\n`;
}
