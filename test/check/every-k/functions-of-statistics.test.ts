import { describe } from "vitest";
import { accepted, everyK, flawed, forged, malformed, positive, proof } from "../support/cases";
import { asFactor, fact, factsAbout } from "../support/facts";

const UNSORTED = "the facts do not show that";

const mirrorOf = (f) => f.replace(/\bd\b/g, "(-d)");

function ofStatistic(statistic, phi, domain = "real", facts = factsAbout(["1", phi, mirrorOf(phi)])) {
  const claim = { ...everyK(phi.replace(/\bd\b/g, statistic)), domain };
  return proof(3, claim, "statistics", { terms: [{ factor: "1", statistic, phi }], facts });
}

describe("a sum of terms", () => {
  const twoTerms = (phi) =>
    proof(3, everyK(`(range) + (k)*(${phi.replace("d", "variance")})`), "statistics", {
      terms: [
        { factor: "1", statistic: "range", phi: "d" },
        { factor: "k", statistic: "variance", phi },
      ],
      facts: factsAbout(["1", "d", "d + 2"]),
    });

  accepted("two terms", () => twoTerms("d"));
  forged("the last term sorts too", UNSORTED, () => twoTerms("-9*d"));
  forged("the terms add up to the cost", "do not add up", () => ({ ...ofStatistic("range", "d"), cost: "-range" }));
  flawed("k is at least 2", "k of at least 2", () => ({ ...ofStatistic("range", "d"), k: 1 }));
  accepted("a factor that is 0 at k = 2", () => asFactor("d")([]));
  forged("a factor is non-negative from k = 2 on", "not shown to be non-negative", () => asFactor("d - 1")([]));
  malformed("a factor is in k", 'unknown name "d"', () => ({
    ...ofStatistic("range", "d"),
    cost: "(d)*(sum(x))",
    terms: [{ factor: "d", statistic: "sum(x)", phi: "d" }],
  }));
  forged("a theorem speaks of the statistic", UNSORTED, () => ofStatistic("sd(x)", "d"));
});

describe.each([
  ["range", "real", "d^2", { rising: "-d", "star-shaped": "sqrt(d)" }],
  ["variance", "real", "d", { "the identity": "sqrt(d)" }],
  ["median", "real", "d", { "the identity": "-d" }],
  ["sum(x)", "real", "-d^2", { concave: "d^2", "concave for negative sums": "-d^3" }],
  ["mean(x)", "real", "-exp(d)", { concave: "d^2" }],
  ["sum(x)", "positive", "-d^3", { concave: "d^2" }],
  ["log(max(x)/min(x))", "positive", "d^2", { rising: "-d", "star-shaped": "sqrt(d)" }],
  ["var(log(x))", "positive", "d", { "the identity": "-d" }],
  ["sum(log(x))", "positive", "-d^2", { concave: "d^2", "concave for negative sums": "-d^3" }],
  ["mean(log(x))", "positive", "-d^2", { concave: "d^2" }],
])("a function of %s on %s scores", (statistic, domain, sorting, failing) => {
  accepted(sorting, () => ofStatistic(statistic, sorting, domain));
  for (const [condition, phi] of Object.entries(failing)) {
    forged(`it is ${condition}`, UNSORTED, () => ofStatistic(statistic, phi, domain));
  }
  if (statistic.includes("log")) flawed("the scores are positive", UNSORTED, () => ofStatistic(statistic, sorting));
});

describe("a function that is concave on the whole line", () => {
  const NEEDED = [
    fact("-d^2 + d", "concave", "polynomial"),
    fact("-d^2 - d", "concave", "polynomial"),
    fact("-d^2 + d", "below", "polynomial", "1"),
    fact("-d^2 - d", "below", "polynomial", "-1"),
  ];
  const concave = (facts) => () => ofStatistic("sum(x)", "-d^2 + d", "real", [...factsAbout(["1"]), ...facts]);

  accepted("a shape and a line on each side", concave(NEEDED));
  for (const [place, { of, property }] of NEEDED.entries()) {
    flawed(`${of} is ${property}`, UNSORTED, concave(NEEDED.toSpliced(place, 1)));
  }
  flawed("the two lines make no convex corner", UNSORTED, () =>
    ofStatistic("sum(x)", "-d^2", "real", [...factsAbout(["1", "-d^2"]), fact("-d^2", "below", "polynomial", "1")]),
  );
});

describe("a convex function of x − y", () => {
  const byFacts = (claim, facts) => proof(3, claim, "convex-difference", { facts });
  const SQUARE = { weight: "x^2 - 2*x*y + y^2" };
  const NOT_CONVEX = "the facts do not show that the function is convex";

  accepted("an exponential", () => byFacts({ weight: "exp(x - y)" }, factsAbout(["exp(d)", "exp(-d)"])));
  flawed("it is a weight", "this method is for a weight", () => byFacts(positive(everyK("5")), factsAbout(["5"])));
  forged("it is a function of x − y", "not a function of x - y", () => byFacts({ weight: "x*y" }, factsAbout(["0"])));
  forged("it is convex for x < y too", NOT_CONVEX, () =>
    byFacts({ weight: "x^3 - 3*x^2*y + 3*x*y^2 - y^3" }, factsAbout(["d^3", "-d^3"])),
  );
  forged("it has no concave corner at 0", NOT_CONVEX, () =>
    byFacts({ weight: "-sqrt(x^2 - 2*x*y + y^2)" }, [
      ...factsAbout(["0", "d^2"]),
      fact("-sqrt(d^2)", "convex", "derivative", "0", ["0"]),
    ]),
  );
  flawed("the two lines make no concave corner", NOT_CONVEX, () =>
    byFacts(SQUARE, [...factsAbout(["d^2"]), fact("d^2", "above", "polynomial", "-1")]),
  );
});
