// Random claims of the kinds that the rules on a normal form take. About a third miss a premise.
import fc from "fast-check";

const of = fc.constantFrom;

/** `#` stands for the argument. Each list has the functions that suit, and those that may not. */
const INNER = {
  real: [
    ["#", "#", "#^3", "exp(#/2)", "exp(-#/3)", "(2*# - 1)", "(-#)", "tanh(#)", "pmax(#, 0)", "(# + #^3/9)", "2^#"],
    ["#^2", "abs(#)", "cosh(#)"],
  ],
  positive: [
    ["#", "#", "log(#)", "sqrt(#)", "(1/#)", "#^2", "#^1.5", "log1p(#)", "(#/(1 + #))", "exp(-#)", "log10(#)"],
    ["(# - 2)^2", "(#*log(#))"],
  ],
};
const CONCAVE = [
  ["-(#)^2", "-abs(#)", "-exp(#/9)", "min(#, 2)", "-(# - 1)^4", "-sqrt(1 + (#)^2)", "-cosh(#/9)"],
  ["(#)^2", "-(#)^3", "tanh(#)"],
];
const CONVEX = [
  ["(#)^2", "abs(#)", "abs(#)^1.5", "exp(#/3)", "max(#, 0)", "sqrt(1 + (#)^2)", "(#)^4"],
  ["-(#)^2", "(#)^3", "sqrt(abs(#))"],
];
const RISING = [
  ["#", "(#)^3", "exp(#/3)", "tanh(#)", "max(#, 1)"],
  ["-#", "(#)^2"],
];
const SUPERADDITIVE = [
  ["#", "(#)^2", "(#)^1.5", "exp(#/9)", "pmax(# - 1, 0)"],
  ["sqrt(#)", "-#"],
];
const FACTORS = of("#", "#", "#", "2*(#)", "(#)/k", "(k - 1)*(#)", "(#)/sqrt(k)");

const mostly = ([suiting, others]) =>
  fc.oneof({ weight: 7, arbitrary: of(...suiting) }, { weight: 1, arbitrary: of(...others) });
const at = (f, argument) => f.replaceAll("#", argument);

function termsOfCosts(domain) {
  const inner = mostly(INNER[domain]);
  const values = inner.map((g) => at(g, "x"));
  const applied = (outer, statistic) => fc.tuple(mostly(outer), statistic).map(([phi, text]) => at(phi, `(${text})`));
  const spelled = (...forms) => fc.tuple(of(...forms), values).map(([form, g]) => at(form, g));
  return fc.oneof(
    spelled("sum(#)", "-mean(#*x)", "sum(abs(# - 1))"),
    spelled("var(#)", "sd(#)^2", "sum((# - mean(#))^2)", "mean((#)^2) - mean(#)^2", "sum((mean(#) - #)^2)/k"),
    spelled("sum(abs(# - median(#)))", "mean(abs(median(#) - #))", "max(#) - mean(#)", "sum(# - min(#))"),
    applied(CONCAVE, spelled("sum(#)", "mean(#)")),
    fc.tuple(of("-", "-", ""), values, values).map(([sign, g, h]) => `${sign}sum(${g})*mean(${h})`),
    applied(
      RISING,
      fc.oneof(
        spelled("max(#)", "-min(#)"),
        inner.map((g) => at(g, "max(x)")),
      ),
    ),
    applied(SUPERADDITIVE, spelled("max(#) - min(#)")),
    fc.tuple(mostly(SUPERADDITIVE), values).map(([phi, g]) => `sum(${at(phi, `dist(${g})`)})`),
  );
}

function termsOfWeights(domain) {
  const ends = fc.tuple(...["x", "y"].map((end) => mostly(INNER[domain]).map((g) => at(g, end))));
  return fc.oneof(
    ends.map(([g, h]) => `${g} - ${h}`),
    ends.map(([g, h]) => `-${g}*${h}`),
    fc.tuple(mostly(CONVEX), ends).map(([phi, [g, h]]) => at(phi, `(${g} - ${h})`)),
    fc.tuple(mostly(CONCAVE), ends).map(([phi, [g, h]]) => at(phi, `(${g} + ${h})`)),
  );
}

const sumsOf = (terms) =>
  fc.oneof(
    terms,
    terms,
    fc.tuple(terms, terms).map(([one, other]) => `${one} + (${other})`),
  );

export const claimsByRules = of("real", "positive").chain((domain) =>
  fc.oneof(
    {
      weight: 2,
      arbitrary: sumsOf(fc.tuple(FACTORS, termsOfCosts(domain)).map(([factor, term]) => at(factor, term))).map(
        (cost) => ({ k: "all", cost, domain }),
      ),
    },
    { weight: 1, arbitrary: sumsOf(termsOfWeights(domain)).map((weight) => ({ weight, domain })) },
  ),
);
