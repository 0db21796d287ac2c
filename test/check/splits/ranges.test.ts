import { expect, onTestFinished, test, vi } from "vitest";
import { differenceOfSplit, readCost } from "../../../src/check/claim/cost";
import { pointsFromLowest } from "../../../src/check/claim/points";
import { verifySplits } from "../../../src/check/splits/ranges";
import { accepted, flawed, forged, positive, proof, rejectionOf, tooLarge } from "../support/cases";
import { firstTuples } from "../support/truth";
import * as chains from "../../../src/check/splits/chains";

const bare = (...first) => ({ first, cases: [{ power: 0, squares: [] }] });
const byChains = (claim, ...witnesses) => proof(3, claim, "polynomial-lattice", { witnesses });

forged(
  "a doubtful split has a witness",
  /first tuple 1,[34] needs a witness/,
  byChains({ cost: "d^2 - d", k: 2 }, bare(1, 2), bare(1, 2)),
);
flawed("no other split has one", "that no split in the range needs", byChains({ cost: "d^3", k: 2 }, bare(1, 3)));

/** By multiplying the difference out, which the chains are there to avoid. */
function isDoubtful(cost, first, domain) {
  const { terms } = differenceOfSplit(readCost(cost), pointsFromLowest(2 * first.length), first);
  return terms.some(
    ({ coefficient, factors }) => coefficient.numerator < 0n || (domain === "real" && factors.includes("x1")),
  );
}

test.each([
  ["x2 - x1", 3],
  ["x1*x3", 3],
  ["x3^2 - x1^2", 3],
  ["-x2*x3 + 2*x3", 3],
  ["x2^2 - 2*x1*x2 + x1^2", 3],
  ["3*x4^2 - 4*x3*x4 - 2*x1*x4 + 6*x3^2 - 8*x1*x3 + 5*x1^2", 4],
  ["-x1*x2*x3 + 1/3*x3^3", 3],
  ["-x1^2*x3 - 1/2*x1*x3^2", 3],
  ["x3^3 - 3*x2*x3^2 + 3*x2^2*x3 - x2^3 + x3^2 - 2*x1*x3 + x1^2", 3],
  ["d^3 - 3*d^2 + 3*d", 3],
])("a split of %s needs a witness exactly if its expanded difference has a doubtful sign", (cost, k) => {
  for (const domain of ["real", "positive"]) {
    for (const [rank, first] of firstTuples(k).entries()) {
      const objectionTo = (end) =>
        rejectionOf(() => verifySplits(readCost(cost), k, { start: BigInt(rank), end: BigInt(end) }, [], domain))
          ?.message;
      const needed = `the split with first tuple ${first} needs a witness and has none`;
      expect(objectionTo(rank + 1)).toBe(isDoubtful(cost, first, domain) ? needed : undefined);
      expect(objectionTo(rank)).toBeUndefined();
    }
  }
});

test("a path that reaches the last row past a chain's point there has missed it", () => {
  const spy = vi.spyOn(chains, "forEachDoubtfulChain");
  onTestFinished(() => spy.mockRestore());
  spy.mockImplementation((cost, k, domain, found) => found([{ a: 2, b: 0 }]));
  expect(rejectionOf(byChains({ cost: "d", k: 2 }, bare(1, 2)))).toBeUndefined();
});

accepted("degree 12 at k = 5", byChains(positive({ cost: "-x1^12", k: 5 })));
tooLarge("not at k = 6", "degree is too high for this k", byChains(positive({ cost: "-x1^12", k: 6 })));
