// The claim as an SMT-LIB 2 script. It is written from the cost's definition: nothing that the provers derive is in it.
import { pairsOf, range } from "../../base/counting.js";
import { InputError, wholeNumber } from "../../base/errors.js";
import { grouped } from "../../base/wording.js";
import { isPiecewise, variablesIn } from "../algebra/expression.js";
import { type Formula, formulaAt, parseFormula, partsOfFamily, requireFits } from "../claim/formula.js";
import type { RunOptions, WeightOptions } from "../claim/options.js";
import { allRanks, sortedSplit, type Split, splitCount, splitsIn } from "../claim/splits.js";
import { RANGE, X } from "../claim/variables.js";
import { hasWeight, weightIn } from "../methods/prove.js";
import { requireDefined } from "../methods/rules/derive.js";
import { phiOf } from "../methods/theorems.js";
import { apply, logicOf, requireAlgebraic, type Roots, termOf } from "./smt-terms.js";

const MAX_SMT_K = 12;

export interface ExportOptions extends Pick<RunOptions, "onNotice"> {
  readonly k: number;
  readonly cost?: string;
}

export type WeightExportOptions = Pick<WeightOptions, "weight" | "onNotice">;

const VERDICTS = '"unsat" means that the claim holds, "sat" that it is false.';

/** The definitions that a cost needs, and the term for the cost of the tuple of the points with these numbers. */
interface Costing {
  readonly definitions: string;
  readonly termFor: (tuple: readonly number[]) => string;
}

/** One function `cost` of the k members. */
function byFunction({ over, expression }: Formula, k: number): Costing {
  const members = range(1, k).map((index) => `y${index}`);
  const parameters = members.map((member) => `(${member} Real)`).join(" ");
  const ofPairs = pairsOf(members).map(([low, high]) => `(pair (- ${high} ${low}))`);
  const pair = over === "pair" ? `(define-fun pair ((d Real)) Real ${termOf(expression, () => "d")})\n` : "";
  const body = over === "pair" ? apply("+", ofPairs, "0.0") : termOf(expression, (index) => `y${index}`);
  return {
    definitions: `${pair}(define-fun cost (${parameters}) Real\n  ${body})\n`,
    termFor: (tuple) => `(cost ${tuple.map((index) => `x${index}`).join(" ")})`,
  };
}

/** A root is a constant that an equation pins down, so φ gets a constant for each pair of the points. */
function byConstants(formula: Formula, k: number): Costing {
  const phi = phiOf(formula);
  const roots: Roots = [];
  const constants = range(1, 2 * k).flatMap((low) =>
    range(low, 2 * k).map((high) => {
      const value = termOf(phi, () => `(- x${high} x${low})`, roots);
      return `(define-fun phi_${low}_${high} () Real ${value})\n`;
    }),
  );
  const definitions = [...roots, ...constants].join("");
  if (formula.over === "pair") {
    const termFor = (tuple: readonly number[]): string =>
      apply(
        "+",
        pairsOf(tuple).map(([low, high]) => `phi_${low}_${high}`),
        "0.0",
      );
    return { definitions, termFor };
  }
  const rest = byFunction(formulaAt({ ...formula, expression: partsOfFamily(formula.expression).others }, k), k);
  return {
    definitions: definitions + rest.definitions,
    termFor: (tuple) => `(+ phi_${tuple[0]}_${tuple[k - 1]} ${rest.termFor(tuple)})`,
  };
}

function* scriptOfCost(
  formula: Formula,
  k: number,
  logic: string,
  { definitions, termFor }: Costing,
): Generator<string> {
  const both = ({ first, second }: Split): string => `(+ ${termFor(first)} ${termFor(second)})`;
  yield `; Is there a split of ${2 * k} sorted reals into two ${k}-tuples that costs less than the sorted split?\n`;
  yield `; The cost is ${formula.canonical}. ${VERDICTS}\n`;
  yield `(set-logic ${logic})\n`;
  yield "; Any sorted reals: the lowest, and a non-negative gap up to each next one.\n(declare-const x1 Real)\n";
  for (const t of range(1, 2 * k - 1)) {
    yield `(declare-const g${t} Real) (assert (>= g${t} 0.0)) (define-fun x${t + 1} () Real (+ x${t} g${t}))\n`;
  }
  yield definitions;
  yield `(define-fun sorted () Real ${both(sortedSplit(k))})\n`;
  yield "(assert (or false\n";
  for (const [, split] of splitsIn(k, allRanks(k))) yield `  (< ${both(split)} sorted)\n`;
  yield "))\n(check-sat)\n";
}

function scriptOfWeight({ canonical, expression }: Formula): string[] {
  return [
    "; Are there x1 <= x2 and y1 <= y2 whose two edges weigh less when they cross?\n",
    `; The weight is ${canonical}. ${VERDICTS}\n`,
    `(set-logic ${logicOf(expression)})\n`,
    ...["x1", "x2", "y1", "y2"].map((name) => `(declare-const ${name} Real)\n`),
    "(assert (<= x1 x2))\n(assert (<= y1 y2))\n",
    `(define-fun w ((x Real) (y Real)) Real ${termOf(expression, (end) => (end === X ? "x" : "y"))})\n`,
    "(assert (< (+ (w x1 y2) (w x2 y1)) (+ (w x1 y1) (w x2 y2))))\n(check-sat)\n",
  ];
}

function requireStatable(k: number | "all"): number {
  if (k === "all") throw new InputError("an SMT-LIB script states the claim for one k; --format coq takes --k all");
  if (wholeNumber("k", k, 1) <= MAX_SMT_K) return k;
  const size = grouped(splitCount(MAX_SMT_K));
  throw new InputError(`a script names every split, so it stops at k = ${MAX_SMT_K}, which has ${size}`);
}

export function exportSmt(options: ExportOptions | WeightExportOptions): Iterable<string> {
  if (hasWeight(options)) return scriptOfWeight(weightIn(options));
  const { k: size, cost } = options as ExportOptions;
  const formula = parseFormula(cost);
  const k = requireStatable(size);
  requireFits(formula, k);
  requireAlgebraic(formula.expression);
  if (isPiecewise(formula.expression)) {
    const atK = formulaAt(formula, k);
    return { [Symbol.iterator]: () => scriptOfCost(formula, k, logicOf(atK.expression), byFunction(atK, k)) };
  }
  requireDefined(phiOf(formula), variablesIn(formula.expression).includes(RANGE) ? "range" : "d");
  const costing = byConstants(formula, k);
  return { [Symbol.iterator]: () => scriptOfCost(formula, k, "QF_NRA", costing) };
}
