// Random costs and weights with functions in them, and oracles for them that owe nothing to src/.
import fc from "fast-check";
import { all, create } from "mathjs";
import { evaluate, pairs, upTo } from "./oracles";

/** Sixty digits, for costs that are not rational. */
export const precise = create(all, { number: "BigNumber", precision: 60 });

export const preciseValue = (text, distance) =>
  precise.evaluate(text.replace(/\babs$/, "d"), { d: precise.evaluate(`${distance}`) });

/** Expressions in these atoms. `#` and `@` in a form stand for smaller ones. */
function expressions(atoms, forms, maxDepth) {
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof({ maxDepth }, fc.constantFrom(...atoms), {
      weight: 4,
      arbitrary: fc
        .tuple(fc.constantFrom(...forms), tie("expression"), tie("expression"))
        .map(([form, one, other]) => form.replace("#", one).replace("@", other)),
    }),
  }));
  return expression;
}

const PIECEWISE = ["max(#, @)", "min(#, @)", "abs(#)", "(# + @)", "(# + @)", "(# - @)", "2*#"];
const SMOOTH = ["sqrt(#)", "(#)^1.5", "(#)^(2/3)", "exp(#/3)", "log(1 + #)", "#*@", "(#)^2", "#/(1 + @)"];

export const piecewiseLinearCosts = expressions(["d", "d", "(d - 1)", "(2*d - 5)", "d/3", "1"], PIECEWISE, 3);
export const piecewiseCosts = expressions(["d", "d^2", "(d - 1)", "(d^2 - 2*d)", "1"], PIECEWISE, 2);
export const smoothCosts = expressions(["d", "d", "d^2", "(1 + d)", "2"], [...SMOOTH, ...PIECEWISE.slice(0, 5)], 3);
export const weights = expressions(["(x - y)", "(y - 2*x)", "(x + y)", "(x - y)^2", "x", "0", "(-x*y)"], PIECEWISE, 2);

export const piecewiseTupleClaims = fc.integer({ min: 2, max: 3 }).chain((k) => {
  const distances = pairs(upTo(k)).map(([i, j]) => `(x${j} - x${i})`);
  return expressions([...distances, `(x${k} - x1)`, "x1", "1"], PIECEWISE, 2).map((cost) => ({ k, cost }));
});

/** What two edges weigh more when they cross. */
export function savingOf(weight, [x1, x2], [y1, y2]) {
  const edge = (x, y) => evaluate(weight, [], "x", { x: evaluate(`${x}`, []), y: evaluate(`${y}`, []) });
  return edge(x1, y2).add(edge(x2, y1)).sub(edge(x1, y1)).sub(edge(x2, y2));
}
