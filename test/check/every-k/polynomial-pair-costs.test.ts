import { readCost } from "../../../src/check/claim/cost";
import { verifyFourPoints } from "../../../src/check/every-k/polynomial-pair-costs";
import { accepted, everyK, flawed, forged, proof } from "../support/cases";

const symbolic = (cost, theorem) => proof(1, everyK(cost), "symbolic", { theorem });
const convex = (cost, theorem = "sorting_minimal_convex") => proof(1, everyK(cost), "convexity", { theorem });
const fourPoints = (cost, witnesses = [], theorem = "two_pairs_suffice") =>
  proof(1, everyK(cost), "four-points", { theorem, witnesses });

const OTHER_THEOREM = "the theorem that applies is";
const NOT_CONVEX = "the cost is not convex and non-decreasing";

accepted("abs", symbolic("abs", "sorting_minimal_abs"));
accepted("squared, written out", symbolic("d^2", "sorting_minimal_squared"));
forged("the identities are for abs and squared", "abs and squared alone", symbolic("-d", "sorting_minimal_squared"));
flawed("abs names its theorem", OTHER_THEOREM, symbolic("abs", "sorting_minimal_squared"));
flawed("squared names its theorem", OTHER_THEOREM, symbolic("squared", "sorting_minimal_abs"));

accepted("a convex cost with a negative coefficient", convex("d^4 - 2*d^3 + 2*d^2"));
forged("a convex cost rises", NOT_CONVEX, convex("d^2 - d"));
forged("a rising cost is convex", NOT_CONVEX, convex("d^3 - 3*d^2 + 3*d"));
flawed("convexity names its theorem", OTHER_THEOREM, convex("d^3", "sorting_minimal_abs"));

accepted("four points", fourPoints("d^3"));
const BARE_WITNESSES = [3, 4].map((last) => ({ first: [1, last], cases: [{ power: 0, squares: [] }] }));
forged("the splits of four points hold", "a witness leaves a negative term", fourPoints("-d", BARE_WITNESSES));
flawed("four points name their theorem", OTHER_THEOREM, fourPoints("d^3", [], "sorting_minimal_abs"));
flawed("four points are for a pair cost", "only a pair cost", () => {
  verifyFourPoints(readCost("x2 - x1"), fourPoints("x2 - x1"));
});
