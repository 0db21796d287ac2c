import { accepted, flawed, forged, refutation, tooLarge, wrong } from "../support/cases";
import { upTo } from "../support/truth";

/** At 0, 1, 2, 3 the sorted split costs 2 under abs, and this one 4. */
const CROSSED = { values: ["0", "1", "2", "3"], first: [1, 3], second: [2, 4] };
const refuting = (cost, sortedCost, splitCost, changes = {}, k = 2) =>
  refutation(1, { cost, k }, "counterexample", { counterexample: { ...CROSSED, sortedCost, splitCost, ...changes } });

const NOT_LESS = "the split does not cost less than the sorted one";
const NO_SPLIT = "the two tuples are not a split";
const SIZES = "it needs 2k values, k of them first";

accepted("a pair cost", refuting("-d", "-2", "-4"));
accepted("every k", refuting("-d", "-2", "-4", {}, "all"));
accepted("a tuple cost", refuting("-x2 + 1/2*x1^2", "-2", "-9/2"));
accepted(
  "equal values, whose pairs cost what distance 0 does",
  refuting("-d + 5", "30", "26", { values: ["0", "0", "0", "1", "1", "1"], first: [1, 2, 4], second: [3, 5, 6] }, 3),
);

forged("the split costs no more", NOT_LESS, refuting("abs", "2", "4"));
forged("the split does not tie", NOT_LESS, refuting("abs", "2", "2", { first: [1, 2], second: [3, 4] }));
flawed("the sorted cost is stated truly", "the cost of the sorted split is untrue", refuting("-d", "0", "-4"));
flawed("the other cost is stated truly", "the cost of the split is untrue", refuting("-d", "-2", "-5"));
forged("the values ascend", "the values are not sorted", refuting("abs", "4", "2", { values: ["0", "2", "1", "3"] }));
forged(
  "no point is taken twice",
  NO_SPLIT,
  refuting("abs", "1", "0", { values: ["0", "1", "1", "1"], first: [1, 1], second: [2, 3, 4] }),
);
forged(
  "the first tuple ascends",
  NO_SPLIT,
  refuting("abs", "2", "0", { values: ["0", "0", "1", "1", "1", "1"], first: [1, 3, 2], second: [4, 5, 6] }, 3),
);
flawed("the second tuple ascends", NO_SPLIT, refuting("-d", "-2", "-4", { second: [4, 2] }));
flawed("the first tuple holds point 1", NO_SPLIT, refuting("-d", "-2", "-4", { first: [2, 4], second: [1, 3] }));
wrong(
  "a counterexample is of the claim's k",
  SIZES,
  refuting("x2 - x1", "1", "0", { values: ["0", "0", "0", "0", "1", "1"], first: [1, 2, 5], second: [3, 4, 6] }),
);
wrong("the first tuple has k points", SIZES, refuting("-d", "-2", "-4", { first: [1, 3, 4] }));
flawed("there are 2k values", SIZES, refuting("-d", "-2", "-4", { values: ["0", "1", "2", "3", "4"] }));

/** The two middle points change places. */
function ofSize(k, different) {
  const values = upTo(2 * k).map((index) => `${Math.min(Math.max(index - k + 1, 0), different - 1)}`);
  const split = { values, first: [...upTo(k - 1), k + 1], second: [k, ...upTo(2 * k).slice(k + 1)] };
  return refuting("x1", "2", "1", split, k);
}
accepted("k = 10,000 with 64 different values", () => ofSize(10_000, 64));
tooLarge("no larger k", "at most 10000 members", () => ({ ...ofSize(10_001, 3), cost: "-d", k: "all" }));
tooLarge("no more values", "at most 64 different values", () => ofSize(70, 65));
