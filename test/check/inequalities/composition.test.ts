import { accepted, everyK, flawed, forged, proof, tooLarge } from "../support/cases";
import { asPairCost, fact, factsAbout, ofTheSum } from "../support/facts";
import { premise } from "../support/premises";

const OF_DISTANCE = [fact("d", "rising", "polynomial"), fact("d", "convex", "polynomial"), fact("d", "star", "itself")];
const withFacts = (...facts) => proof(3, everyK("d"), "calculus", { facts: [...OF_DISTANCE, ...facts] });
const NOT_SHOWN = "the facts do not show that the cost rises and is a star";

accepted("a cost that rises and is star-shaped", () => asPairCost("d^(3/2) + exp(d)")([]));
accepted(
  "facts of version 2, which have no quotient",
  proof(2, everyK("d"), "rules", {
    facts: OF_DISTANCE.map(({ of, property, rule, number }) => ({ of, property, rule, number })),
  }),
);
forged("the cost rises", NOT_SHOWN, () => asPairCost("d^2 - d")([]));
forged("the cost is star-shaped", NOT_SHOWN, () => asPairCost("sqrt(d)")([]));
premise("the rule exists", fact("-d", "rising", "obvious"));

flawed("a premise comes before its use", "the rule", { ...withFacts(), facts: OF_DISTANCE.toReversed() });
flawed("a shape has no number", "a number that means nothing", withFacts(fact("d", "rising", "polynomial", "1")));
flawed(
  "a sign has a number only from the rule for polynomials",
  "a number that means nothing",
  withFacts(fact("exp(d)", "positive", "exp", "1")),
);
flawed(
  "only the rule for derivatives has a quotient",
  "a quotient that means nothing",
  withFacts(fact("d", "rising", "polynomial", "0", ["1"])),
);

for (const [condition, of] of [
  ["a logarithm has a positive argument", "abs(log(d))"],
  ["an inverse has a positive argument", "abs(d^(-1))"],
  ["a power has a non-negative base", "abs(sqrt(d - 1))"],
]) {
  flawed(condition, `"${of}" is not shown to be defined`, () =>
    withFacts(...factsAbout(["d", "d - 1"]), fact(of, "nonnegative", "abs")),
  );
}

accepted("a function that is concave inside and undefined at 0", () =>
  ofTheSum("log(d)")([...factsAbout(["1"]), fact("log(d)", "concave-inside", "derivative", "0", ["1", "d^2"])]),
);

const repeatedFacts = (count) => withFacts(...Array(count - OF_DISTANCE.length).fill(OF_DISTANCE[0]));
accepted("2,500 facts", () => repeatedFacts(2_500));
tooLarge("no more facts", "at most 2500 facts", () => repeatedFacts(2_501));
