import { accepted, everyK, flawed, forged, malformed, proof, tooLarge, wrong } from "../support/cases";
import { EVIDENT, goal, holds, impossible } from "../support/goals";
import { upTo } from "../support/truth";

/** The two goals of a pair cost: that it rises, and that it is superadditive. */
const byCases = (cost, rise, gain = EVIDENT) => proof(2, everyK(cost), "cases", { goals: [rise, gain] });

/** The cases of positive parts whose arguments are all positive. */
const allActive = (...hinges) => {
  const active = (count) => upTo(count).map((number) => `+${number}`);
  const ruledOut = upTo(hinges.length).map((last) =>
    impossible([...active(last - 1), `-${last}`].join(" "), `h${last}`),
  );
  return goal(hinges, ...ruledOut, holds(active(hinges.length).join(" ")));
};
const SHIFTED = [allActive("v2 + v1 + 1", "v1 + 1"), allActive("v2 + v1 + 1", "1", "v1 + 1", "v2 + 1")];

const RISE_OF_MIN = goal(["v2 + v1 - 1", "v1 - 1"], holds("-1"), holds("+1 -2", "h2"), holds("+1 +2"));
const gainOfMin = (...cases) => goal(["v2 + v1 - 1", "-1", "v1 - 1", "v2 - 1"], ...cases);
const DIVIDE = "the cases do not divide by one hinge at a time";

accepted("an absolute value", byCases("abs(d + 1)", ...SHIFTED));
accepted("a maximum", byCases("2*max(d, 2*d + 1)", ...SHIFTED));
accepted("a minimum", byCases("min(2*d + 1, d)", ...SHIFTED));
accepted(
  "a hinge within a later one",
  byCases("d", goal(["v1 + 1", "s1 - v1 - 2"], holds("-2"), impossible("+2 +1", "h2"), impossible("+2 -1", "h1"))),
);
accepted("a variable in a combination", byCases("d", goal([], holds("", "v2"))));

forged(
  "a combination has no negative term",
  "a combination has a negative term",
  byCases("-d", goal([], holds("", "-v2"))),
);
forged("what is left of the goal has none", "a case leaves a negative term", byCases("-d", EVIDENT));
forged("an impossible case yields −1", "a case leaves a negative term", byCases("-d", goal([], impossible("", "0"))));
forged(
  "the case of an inactive part is verified",
  "a case leaves a negative term",
  byCases("-d", goal(["-1"], holds("-1"), impossible("+1", "h1"))),
);
forged(
  "the case of an active part is verified",
  "a case leaves a negative term",
  byCases("-d", goal(["1"], impossible("-1", "h1"), holds("+1"))),
);
forged("each hinge is listed", "a hinge that the cost needs is not listed", byCases("-abs(d)", EVIDENT));
forged("the only function is abs", "cases settle only abs, min and max", byCases("log(d + 1)", ...SHIFTED));

wrong("there is a case", "a case is missing", byCases("-d", goal([])));
wrong("the active case is there", "a case is missing", byCases("min(d, 1)", RISE_OF_MIN, gainOfMin(holds("-1 -2"))));
wrong("the inactive case is there", "a case is missing", byCases("-d", goal(["-1"], impossible("+1", "h1"))));
wrong("two cases differ", DIVIDE, byCases("d", goal(["1"], holds(""), holds(""))));
wrong("a case names a listed hinge", DIVIDE, byCases("d", goal(["1"], holds("-2"), holds("+2"))));
flawed(
  "all cases go on with the same hinge",
  DIVIDE,
  byCases("d", goal(["1", "1"], holds("-1"), holds("+1"), holds("+2"))),
);
flawed(
  "a case has no more choices than there are hinges",
  DIVIDE,
  byCases("d", goal(["1"], holds("-1"), holds("+1 -1"), holds("+1 +1"))),
);

for (const name of ["s1", "h1", "v3", "v0", "vv1", "g1"]) {
  malformed(`the first hinge has no ${name}`, `unknown name "${name}"`, byCases("d", goal([name], holds(""))));
}
for (const name of ["s2", "h2", "v3"]) {
  malformed(`a combination has no ${name}`, `unknown name "${name}"`, byCases("d", goal(["1"], holds("", name))));
}

const withHinges = (count) => byCases("d", goal([...Array(count - 1).fill("1"), "s99"], holds("-100"), holds("+100")));
accepted("100 hinges", withHinges(100));
tooLarge("no more", "at most 100 hinges", withHinges(101));
