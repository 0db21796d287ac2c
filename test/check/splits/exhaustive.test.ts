import { expect, test } from "vitest";
import { accepted, flawed, forged, rejectionOf, wrong } from "../support/cases";
import { enumeration, stepAt } from "../support/enumerations";
import { differenceUnder, firstTuples, listsOf, upTo } from "../support/truth";

const withProof = (certificate, convex, witnesses = []) => ({ ...certificate, polynomial: { convex, witnesses } });
const BARE_WITNESSES = [3, 4].map((last) => ({ first: [1, last], cases: [{ power: 0, squares: [] }] }));
const ABS = () => enumeration("abs", 3);

test.each(["abs", "squared", "2*d + 7", "x3 + 3*x2 - x1 + 5", "x2 - x1", "x1 - 2*x3"])(
  "a shard of %s is accepted exactly if each of its splits holds",
  (cost) => {
    const fails = (first) => upTo(5).some((gap) => differenceUnder(cost)(stepAt(3, gap), first) < 0);
    for (const [start, end] of listsOf([0, ...upTo(10)], 2, true)) {
      const message = rejectionOf(enumeration(cost, 3, start, end))?.message.replace(/:.*/, "");
      const expected = firstTuples(3).slice(start, end).some(fails) ? "the claim is false" : undefined;
      expect(message, `ranks ${start} to ${end}`).toBe(expected);
    }
  },
);

accepted("k = 1", () => enumeration("-d", 1));
accepted("fractions", () => ({ ...enumeration("abs", 2), cost: "1/3*d", totals: [["0", "4/3", "0"]] }));
accepted("a convex pair cost", () => withProof(enumeration("d^4 - 2*d^3 + 2*d^2", 3), true));
accepted("a polynomial with no doubtful sign", () => withProof(enumeration("x3^2 - 2*x1*x3 + x1^2 + x3", 3), false));

forged("no coefficient is negative", "gap 2 has a negative coefficient", () => enumeration("-d", 2));
wrong("the ranks ascend", "the ranks do not lie within the 10", () => ({ ...ABS(), ranks: { start: "2", end: "1" } }));
wrong("the ranks exist", "the ranks do not lie within the 10", () => ({ ...ABS(), ranks: { start: "1", end: "11" } }));
flawed("the splits are counted", "does not match the ranks", () => ({ ...ABS(), splits: "11" }));
flawed("the totals are right", "the totals differ", () => ({ ...ABS(), totals: [["0", "12", "37", "12", "0"]] }));
forged("a shard is not the whole", 'it says "proved" but shows "partial"', () => ({
  ...enumeration("-d", 2, 0, 1),
  verdict: "proved",
}));

flawed("a linear cost has no witnesses", "has no field polynomial", () => withProof(ABS(), true));
wrong("another has them", "needs the field polynomial", () => enumeration("d^2 - d", 2));
forged("a cost that is called convex is", "convex is untrue", () => withProof(enumeration("d^2 - d", 2), true));
forged("a tuple cost is not convex", "convex is untrue", () => withProof(enumeration("x1*x2", 2), true));
flawed("a convex cost is called so", "convex is untrue", () => withProof(enumeration("d^3", 2), false));
flawed("it has no witnesses", "has no witnesses", () => withProof(enumeration("d^3", 2), true, BARE_WITNESSES));
forged("the witnesses of another cost are verified", "a witness leaves a negative term", () =>
  withProof(enumeration("d^2 - d", 2), false, BARE_WITNESSES),
);
