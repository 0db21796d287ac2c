import { describe } from "vitest";
import { accepted, everyK, flawed, forged, positive, refutation, tooLarge, wrong } from "../support/cases";
import { upTo } from "../support/truth";

const UNTRUE = "the bounds on a cost are untrue";
const exactly = (value) => [value, value];

describe("a split", () => {
  /** At 1, 2, 3, 4 the sorted split costs 2 under abs, and this one 4. */
  const CROSSED = { values: ["1", "2", "3", "4"], first: [1, 3], second: [2, 4] };
  const refuting = (claim, sortedCost, splitCost, changes = {}) =>
    refutation(3, claim, "evaluation", { evaluation: { ...CROSSED, sortedCost, splitCost, ...changes } });

  const ABS = { cost: "abs", k: 2 };
  const FALLING = { cost: "-d", k: 2 };
  const NOT_LESS = "the split does not cost less than the sorted one";

  /** (0, 1, 2) and (4, 7, 13), against (0, 2, 7) and (1, 4, 13). */
  const TRIPLES = { values: ["0", "1", "2", "4", "7", "13"], first: [1, 3, 5], second: [2, 4, 6] };
  for (const [cost, sorted, split] of [
    ["-d", "-22", "-38"],
    ["-range", "-11", "-19"],
    ["-median", "-11", "-19"],
    ["-variance", "-22", "-52"],
    ["x1 + x2", "12", "7"],
  ]) {
    accepted(`${cost} on triples`, refuting({ cost, k: 3 }, exactly(sorted), exactly(split), TRIPLES));
  }
  accepted(
    "the distances to the median of four",
    refuting(everyK("-median"), exactly("-8"), exactly("-16"), {
      values: upTo(8).map(String),
      first: [1, 3, 5, 7],
      second: [2, 4, 6, 8],
    }),
  );
  accepted("the variance of two", refuting(everyK("-variance"), exactly("-1"), exactly("-4")));
  accepted(
    "equal values, whose pairs cost what distance 0 does",
    refuting(everyK("-d + 5"), exactly("30"), exactly("26"), {
      values: ["0", "0", "0", "1", "1", "1"],
      first: [1, 2, 4],
      second: [3, 5, 6],
    }),
  );
  accepted("a cost that is not evaluated at 0", refuting(everyK("d^(-1)"), exactly("2"), exactly("1")));
  accepted("positive scores", refuting(positive(FALLING), exactly("-2"), exactly("-4")));
  accepted(
    "bounds that only the finer precision confirms",
    refuting(
      everyK("-exp(d)"),
      ["-6", "-2718281828459045235360287471352662497757/500000000000000000000000000000000000000"],
      ["-15", "-14"],
    ),
  );

  forged("the split costs no more", NOT_LESS, refuting(ABS, exactly("2"), exactly("4")));
  forged("the bounds do not touch", NOT_LESS, refuting(ABS, ["2", "9"], ["0", "2"], { first: [1, 2], second: [3, 4] }));
  forged("the lower bound is true", UNTRUE, refuting(ABS, exactly("5"), exactly("4")));
  forged("the upper bound is true", UNTRUE, refuting(ABS, exactly("2"), exactly("1")));
  forged(
    "the tuples are a split",
    "are not a split",
    refuting(ABS, exactly("2"), exactly("0"), { first: [1, 1], second: [2, 2] }),
  );
  forged(
    "both tuples have k points",
    "are not a split",
    refuting(ABS, exactly("2"), exactly("1"), { first: [1, 2], second: [3] }),
  );
  forged(
    "the values ascend",
    "the values are not sorted",
    refuting(ABS, exactly("4"), exactly("2"), { values: ["0", "2", "1", "3"] }),
  );
  forged(
    "positive scores are positive",
    "a value is not positive",
    refuting(positive({ cost: "x2^2 - x1^2", k: 2 }), exactly("-6"), exactly("-12"), {
      values: ["-3", "-2", "-1", "0"],
    }),
  );
  flawed(
    "every one of them is",
    "a value is not positive",
    refuting(positive(FALLING), exactly("-2"), exactly("-4"), { values: ["0", "1", "2", "3"] }),
  );
  flawed("there are two bounds", "a lower and an upper bound", refuting(FALLING, ["-2", "-2", "-2"], exactly("-4")));
  wrong("it is about a cost", "a split refutes only a cost", refuting({ weight: "x*y" }, exactly("2"), exactly("1")));
  wrong(
    "a tuple with a variance has two members",
    "a tuple of one has no variance",
    refuting(everyK("variance"), exactly("1"), exactly("0"), { values: ["0", "1"], first: [1], second: [2] }),
  );

  /** The two middle points change places. */
  const ofSize = (k, values) =>
    refuting({ cost: "x1", k }, exactly(`${k + 2}`), exactly(`${k + 1}`), {
      values: values.map(String),
      first: [...upTo(k - 1), k + 1],
      second: [k, ...upTo(2 * k).slice(k + 1)],
    });
  accepted("16 different values", ofSize(8, upTo(16)));
  tooLarge("no more", "over 16 different values", ofSize(9, [...upTo(17), 17]));
});

describe("a crossing", () => {
  const crossing = (claim, sortedCost, crossedCost, changes = {}) =>
    refutation(3, claim, Array.isArray(sortedCost) ? "crossing-bounds" : "crossing", {
      crossing: { x: ["1", "2"], y: ["3", "5"], sortedCost, crossedCost, ...changes },
    });

  const PRODUCT = { weight: "x*y" };
  const COVARIANCE = { weight: "-x*y" };
  const NOT_LESS = "the crossed edges do not weigh less than the sorted ones";
  const SIZES = "a crossing has two values of x and two of y";

  accepted("exact weights", crossing({ weight: "x^2*y" }, "23", "17"));
  accepted("bounds", crossing(positive({ weight: "log(x)*y" }), ["3", "4"], ["2", "5/2"]));
  forged("the crossed edges weigh no more", NOT_LESS, crossing(COVARIANCE, "-13", "-11"));
  forged("they do not tie", NOT_LESS, crossing({ weight: "x" }, "3", "3"));
  forged("the sorted weight is true", UNTRUE, crossing(COVARIANCE, "0", "-11"));
  forged("the crossed weight is true", UNTRUE, crossing(COVARIANCE, "-13", "-14"));
  forged("x ascends", "the values are not sorted", crossing(COVARIANCE, "-11", "-13", { x: ["2", "1"] }));
  forged("y ascends", "the values are not sorted", crossing(COVARIANCE, "-11", "-13", { y: ["5", "3"] }));
  forged("x is positive", "not positive", crossing(positive({ weight: "-x^2*y" }), "-17", "-23", { x: ["-2", "-1"] }));
  forged("y is positive", "not positive", crossing(positive({ weight: "-x*y^2" }), "-6", "-9", { y: ["-2", "-1"] }));
  wrong("it is about a weight", "a crossing refutes only a weight", crossing(everyK("abs"), "8", "7"));
  flawed("there are two values of x", SIZES, crossing(PRODUCT, "13", "11", { x: ["1", "2", "3"] }));
  flawed("there are two values of y", SIZES, crossing(PRODUCT, "13", "11", { y: ["3", "5", "6"] }));
});
