import { describe, expect, test } from "vitest";
import { asPairCost, fact, factsAbout, ofTheSum, operandsOf, shownBy } from "../support/facts";
import { idlePremise, premise } from "../support/premises";
import { seemsTrue } from "../support/truth";

/** Declares the tests of one rule. `by` makes a fact by it, and `shows` lists all that it gives of an expression. */
function rule(name, declare) {
  const by = (of, property, number) => fact(of, property, name, number);
  const shows = (of, expected, { about = [of] } = {}) =>
    test(`shows of ${of}: ${expected || "nothing"}`, () => {
      const facts = shownBy(name, of, factsAbout(about));
      const texts = facts.map(({ property, number }) =>
        /above|below/.test(property) ? `${property}(${number})` : property,
      );
      expect(texts.join(" ")).toBe(expected);
      expect(facts.filter((shown) => !seemsTrue(shown))).toEqual([]);
    });
  describe(name, () => declare(by, shows));
}

/** With the facts about its operands alone, as for an expression that is not defined. */
const undefinedAs = (of) => ({ about: operandsOf(of) });

/** d·f sorts if f is non-negative and rises. */
const timesDistance = (f) => asPairCost(`d*(${f})`);

rule("polynomial", (by, shows) => {
  shows("0", "nonnegative rising falling convex concave above(0) below(0)");
  shows("d^2 + 2*d + 1", "positive nonnegative rising convex above(2)");
  shows("-d^2 - 2*d + 1", "falling concave below(-2)");
  premise("it is a polynomial", by("sqrt(d)", "convex"));
  premise("non-negative: it is", by("d - 1", "nonnegative"));
  premise("positive: the number is positive", by("d - 1", "positive", "-1"));
  idlePremise("positive: the number is not 0", by("d", "positive", "0"));
  premise("positive: it is at least the number", by("d - 1", "positive", "1"));
  premise("rising: its slope is not negative", by("-d", "rising"));
  premise("falling: its slope is not positive", by("d + 1", "falling"), asPairCost("(d + 1)^(-1)"));
  premise("convex: its curvature is not negative", by("d^3 - 3*d^2 + 3*d", "convex"), asPairCost("d^3 - 3*d^2 + 3*d"));
  premise("concave: its curvature is not positive", by("d^2", "concave"));
  premise("above: it is above the line", by("-d", "above", "0"));
  premise("below: it is below the line", by("d + 1", "below", "0"), asPairCost("-log(d + 1)"));
  premise("no other property", by("d^3 - 3*d^2 + 3*d", "star", "0"));
});

rule("constant", (by, shows) => {
  shows("exp(1)", "rising falling convex concave logconvex");
  premise("it has no variable", by("-d", "rising"));
  idlePremise("log-convex: it is positive", by("-1", "logconvex"));
  premise("no other property", by("-1", "nonnegative"));
});

rule("sum", (by, shows) => {
  shows("exp(d) + exp(2*d)", "positive nonnegative rising convex star logconvex above(3)");
  shows("exp(-d) + d", "positive nonnegative convex star above(0)");
  shows("sqrt(d) + 1", "positive nonnegative rising concave above(0)");
  shows("log(d + 1) + d", "nonnegative rising concave above(1) below(2)");
  premise("it is a sum", by("-exp(d)", "convex"));
  premise("a line: the left has one", by("exp(-d + 1) + exp(d)", "above", "1"));
  premise("a line: the right has one", by("exp(d) + exp(-9*d + 1)", "above", "1"));
  premise("a line: the slopes add up", by("exp(-3*d) + exp(d)", "above", "1"));
  premise("the left has the property", by("exp(-d) + 1", "rising"));
  premise("the right has the property", by("exp(d) - 9*d", "rising"));
  idlePremise("not concave-inside, which Coq has no lemma for", by("log(d + 1) + d", "concave-inside"));
  premise("positive: beside a positive left, the right is non-negative", by("exp(d) - 2", "positive"));
  premise("positive: beside a positive right, the left is non-negative", by("-exp(d) + 1/2", "positive"));
  idlePremise("positive: one of the two is", by("sqrt(d) + d", "positive"));
});

rule("multiple", (by, shows) => {
  shows("2*exp(d)", "positive nonnegative rising convex star logconvex above(2)");
  shows("-2*exp(d)", "falling concave below(-2)");
  shows("-2*log(d + 1)", "falling convex above(-2) below(0)");
  shows("-exp(-d)", "rising concave below(1)");
  shows("0*exp(d)", "nonnegative rising convex star above(0)");
  premise("it is a product", by("max(-1, d - 2)", "concave"));
  premise("its left factor is a polynomial", by("exp(-d^2)*exp(d)", "convex"));
  premise("that polynomial is constant", by("d*exp(-d)", "convex"));
  premise("a negative factor turns the property over", by("-exp(d)", "convex"));
  premise("with a negative factor, the property has an opposite", by("-exp(-d)", "star"));
  idlePremise("positive: the factor is not 0", by("0*exp(d)", "positive"));
  idlePremise("log-convex: the factor is not 0", by("0*exp(d)", "logconvex"));
  idlePremise("not concave-inside, which Coq has no lemma for", by("2*sqrt(d)", "concave-inside"));
  premise("the right factor has the property", by("2*sqrt(d)", "convex"));
  premise("a line: the right factor has one", by("2*exp(-d + 1)", "above", "0"));
  premise("a line: the slope is multiplied", by("2*exp(-d)", "above", "-1"));
});

rule("product", (by, shows) => {
  shows("d*exp(d)", "nonnegative rising convex star");
  shows("sqrt(d)*d", "nonnegative rising star");
  shows("exp(d)*exp(-2*d)", "positive nonnegative");
  premise("it is a product", by("min(d, 1)", "convex"));
  premise("a sign: the left has it", by("(d - 1)*exp(d)", "nonnegative"));
  premise("a sign: the right has it", by("exp(d)*(d - 1)", "positive"));
  premise("the left is non-negative", by("(d - 9)*exp(d)", "convex"));
  premise("the right is non-negative", by("exp(d)*(d - 9)", "convex"));
  premise("rising: the left is", by("exp(-2*d)*exp(d)", "rising"), timesDistance("exp(-2*d)*exp(d)"));
  premise("rising: the right is", by("exp(d)*exp(-2*d)", "rising"), timesDistance("exp(d)*exp(-2*d)"));
  premise("convex: the left rises", by("exp(-d)*d", "convex"));
  premise("convex: the right rises", by("d*exp(-d)", "convex"));
  premise("convex: the left is", by("sqrt(d)*2", "convex"));
  premise("convex: the right is", by("2*sqrt(d)", "convex"));
  premise("star: one factor is", by("sqrt(d)*2", "star"));
  premise("star: the other rises", by("d*exp(-d)", "star"));
  premise("star: that one starts at 0", by("(d + 1)*sqrt(d)", "star"));
  premise("no other property", by("d*sqrt(d)", "concave"));
});

rule("max", (by, shows) => {
  shows("max(d - 1, 1)", "positive nonnegative rising convex star");
  shows("max(1, -d)", "positive nonnegative falling convex star");
  premise("it is a maximum", by("min(d, 1)", "convex"));
  premise("a sign: one of the two has it", by("max(d - 1, -1)", "nonnegative"));
  premise("the left has the property", by("max(-d, -1)", "rising"));
  premise("the right has the property", by("max(0, sqrt(d))", "star"));
  premise("no other property", by("max(d, 1)", "concave"));
});

rule("min", (by, shows) => {
  shows("min(d + 1, 2)", "positive nonnegative rising concave");
  shows("min(d, d^2)", "nonnegative rising star");
  shows("min(-d, -1)", "falling concave");
  premise("it is a minimum", by("max(d, 1)", "concave"));
  premise("the left has the property", by("min(d - 1, 1)", "nonnegative"));
  premise("the right has the property", by("min(1, d - 1)", "nonnegative"));
  premise("star: the two agree at 0", by("min(d, 1)", "star"));
  premise("no other property", by("min(d, 1)", "convex"));
});

rule("abs", (by, shows) => {
  shows("abs(d^2)", "nonnegative rising convex star");
  shows("abs(d - 1)", "nonnegative convex");
  premise("it is an absolute value", by("log(d + 1/2)", "nonnegative"));
  premise("its argument has the property", by("abs(sqrt(d))", "convex"));
  premise("rising: its argument is non-negative", by("abs(d - 1)", "rising"));
  premise("convex: its argument is non-negative or concave", by("abs(d^2 - 4)", "convex"));
  premise("no other property", by("abs(d)", "above", "2"));
});

rule("exp", (by, shows) => {
  shows("exp(d)", "positive rising convex star logconvex above(1)");
  shows("exp(-d^2)", "positive falling");
  premise("it is an exponential", by("log(d + 1/2)", "positive"));
  premise("log-convex: its argument is convex", by("exp(-d^2)", "logconvex"));
  premise("above: its argument is above that line", by("exp(-d)", "above", "0"));
  premise("above: its argument starts at 0", by("exp(-d + 1)", "above", "-1"));
  premise("its argument has the property", by("exp(-d)", "rising"));
  premise("no other property", by("exp(d)", "concave"));
});

rule("log", (by, shows) => {
  shows("log(d + 1/2)", "rising concave below(2)");
  shows("log(exp(-d) + 1)", "falling convex");
  shows("log(d)", "", undefinedAs("log(d)"));
  premise("it is a logarithm", by("exp(d + 1)", "concave"));
  premise("convex: its argument is log-convex", by("log(d + 1)", "convex"));
  premise("its argument has the property", by("log(d^4 + 1)", "concave"));
  premise("no other property", by("log(d + 1/2)", "positive"));
  premise("below: its argument's start is known exactly", by("log(exp(-1) + d)", "below", "1"));
  premise("below: the slope is divided by that start", by("log(d + 1/2)", "below", "1"));
});

rule("inverse", (by, shows) => {
  shows("(d + 1)^(-1)", "positive falling convex");
  shows("(exp(-d))^(-1)", "positive rising");
  shows("(d - 1)^(-1)", "", undefinedAs("(d - 1)^(-1)"));
  premise("it is an inverse", by("log(d + 1/2)", "positive"));
  premise("rising: its argument falls", by("(d + 1)^(-1)", "rising"));
  premise("convex: its argument is concave", by("(d^2 + 9)^(-1)", "convex"));
  premise("no other property", by("(d + 1)^(-1)", "concave"));
});

rule("power", (by, shows) => {
  shows("(d + 1)^(3/2)", "positive nonnegative rising convex star");
  shows("sqrt(d)", "nonnegative rising concave");
  shows("sqrt(exp(-d))", "positive nonnegative falling");
  shows("sqrt(d - 1)", "", undefinedAs("sqrt(d - 1)"));
  premise("it is a power", by("log(d + 1/2)", "nonnegative"));
  premise("its base has the property", by("(exp(-d))^(3/2)", "rising"));
  premise("convex: the exponent is above 1", by("sqrt(d)", "convex"));
  premise("star: the exponent is above 1", by("sqrt(d)", "star"));
  premise("concave: the exponent is below 1", by("d^(3/2)", "concave"));
  premise("no other property", by("d^(3/2)", "above", "1"));
});

rule("hyperbola", (by, shows) => {
  shows("sqrt(4*d^2 - 12*d + 9)", "convex");
  shows("sqrt(-d^2 - 1)", "", undefinedAs("sqrt(-d^2 - 1)"));
  premise("no other property", by("sqrt(d^2 + 1)", "concave"));
  premise("it is a power", by("log(d^2 + 1)", "convex"));
  premise("its base is a polynomial", by("sqrt(sqrt(d))", "convex"));
  premise("that polynomial is quadratic", by("sqrt(d^4 - 2*d^3 + d^2)", "convex"));
  premise("the exponent is 1/2", by("(d^2)^(1/4)", "convex"));
  premise("the discriminant is not positive", by("sqrt(d^2 + 3*d + 2)", "convex"));
});

rule("start", (by, shows) => {
  shows("log(d + 1)", "nonnegative above(0)");
  shows("log(d + 2)", "positive nonnegative");
  premise("above: the slope is 0", by("d^(3/2)", "above", "1"));
  premise("above: it is non-negative", by("-d", "above", "0"));
  premise("above: it starts at 0", by("exp(-d)", "above", "0"));
  premise("a sign: it rises", by("-d + 1/2", "nonnegative"));
  premise("positive: its start is", by("d - 1", "positive"));
  premise("non-negative: its start is", by("d - 1", "nonnegative"));
  premise("no other property", by("sqrt(d)", "convex"));
});

rule("itself", (by, shows) => {
  shows("d + 1", "nonnegative rising concave-inside star above(0)");
  shows("exp(-d) + d", "nonnegative rising star above(0)");
  premise("non-negative: it is positive", by("d - 1", "nonnegative"));
  premise("star: it is convex", by("sqrt(d)", "star"));
  premise("concave-inside: it is concave", by("d^2", "concave-inside"));
  premise("above: the slope is 0", by("d^(3/2)", "above", "1"));
  premise("above: it rises", by("-d", "above", "0"));
  premise("rising: it is star-shaped", by("d*exp(-d)", "rising"), timesDistance("d*exp(-d)"));
  premise("rising: it is above a line", by("exp(-d + 1)", "rising"));
  premise("rising: that line does not fall", by("-d", "rising"));
  premise("no other property", by("d^2", "concave"), ofTheSum("d^2"));
});
