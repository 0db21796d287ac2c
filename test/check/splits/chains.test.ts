import { expect, test } from "vitest";
import { differenceOfSplit, readCost } from "../../../src/check/claim/cost";
import { pointsFromLowest } from "../../../src/check/claim/points";
import { forEachDoubtfulChain } from "../../../src/check/splits/chains";
import { firstTuples } from "../support/truth";

const K = 3;

/** The point at which a split's path crosses a gap. x1 counts as gap 0. */
function crossingOf(first, name) {
  const gap = name === "x1" ? 0 : Number(name.slice(1));
  const a = first.filter((index) => index <= gap).length;
  return { a, b: gap - a };
}

test.each(["x1*x3", "-x2*x3 + 2*x3", "x3^2 - 3*x2^2", "-x1*x2*x3 + 1/3*x3^3", "d^3 - 3*d^2 + 3*d"])(
  "the doubtful chains of %s are the doubtful terms of its expanded differences",
  (text) => {
    const cost = readCost(text);
    const expanded = firstTuples(K).flatMap((first) =>
      differenceOfSplit(cost, pointsFromLowest(2 * K), first)
        .terms.filter(({ coefficient, factors }) => coefficient.numerator < 0n || factors.includes("x1"))
        .map(({ factors }) => factors.map((name) => crossingOf(first, name)))
        .map((chain) => JSON.stringify(chain.sort((one, other) => one.a + one.b - other.a - other.b))),
    );
    const found = [];
    forEachDoubtfulChain(cost, K, "real", (chain) => found.push(JSON.stringify(chain)));
    expect(found.sort()).toEqual([...new Set(expanded)].sort());
  },
);
