import { gapNames } from "../../../src/check/claim/points";
import { verifyPositivity } from "../../../src/check/inequalities/witness";
import { readPolynomial } from "../../../src/check/reading/grammar";
import { accepted, flawed, forged, malformed, positive, proof, tooLarge, wrong } from "../support/cases";

const NOTHING = { power: 0, squares: [] };
const squareOf = (weight, base) => ({ power: 0, squares: [{ weight, base }] });

/** At k = 2, with the same cases for both of the other splits. */
const witnessed = (claim, ...cases) =>
  proof(3, { k: 2, ...claim }, "polynomial-lattice", {
    witnesses: [3, 4].map((last) => ({ first: [1, last], cases })),
  });

const positivity = (text, witness) => () => verifyPositivity(readPolynomial(text, gapNames(2)), witness, gapNames(2));
const multiplied = (power) => ({ power, squares: [] });

const NEGATIVE = "a witness leaves a negative term";
const COUNT = "a witness has the wrong number of cases";
const DIPPING = { cost: "d^2 - d" };

accepted("a square", positivity("g1^3 - 2*g1^2*g2 + g1*g2^2", squareOf("g1", "g1 - g2")));
accepted("a homogeneous multiplier", positivity("g1^2 - g1*g2 + g2^2", multiplied(1)));
accepted("a multiplier with 1 in it", positivity("g1^2 - g1 + 1", multiplied(1)));
flawed("that multiplier is not 0", NEGATIVE, positivity("g1^2 - g1", multiplied(1)));
accepted("a constant", positivity("1", NOTHING));
accepted("the power 40", positivity("g1", multiplied(40)));
tooLarge("no higher power", "power is at most 40", positivity("g1", multiplied(41)));
flawed("a constant has no multiplier, which would be 0", "needs no multiplier", positivity("-1", multiplied(1)));

forged("no negative term is left", NEGATIVE, witnessed(DIPPING, NOTHING));
forged("no weight is negative", "a weight with a negative term", witnessed(DIPPING, squareOf("-2*g2", "1")));
forged("on positive scores, no negative term is left", NEGATIVE, witnessed(positive(DIPPING), NOTHING));

wrong("there is one case if x1 cancels", COUNT, witnessed(DIPPING, NOTHING, NOTHING));
wrong("there is one case on positive scores", COUNT, witnessed(positive(DIPPING), NOTHING, NOTHING));
wrong("else there is one for each place of zero", COUNT, witnessed({ cost: "x2^2 - x1^2" }, NOTHING));

const AROUND_ZERO = Array(5).fill(NOTHING);
const CUBES = { cost: "x2^3 - x1^3" };
const AT_ZERO = squareOf("0", "g4");
accepted("a case for each place of zero", witnessed(CUBES, ...AROUND_ZERO.with(2, AT_ZERO)));
forged("the points may be negative", NEGATIVE, witnessed({ cost: "x2^2 - x1^2" }, ...AROUND_ZERO));
forged("the points may be positive", NEGATIVE, witnessed({ cost: "x1^2 - x2^2" }, ...AROUND_ZERO));
for (const below of AROUND_ZERO.keys()) {
  const cases = AROUND_ZERO.with(below, squareOf("1", "1"));
  flawed(`the case with ${below} points below zero is verified`, NEGATIVE, witnessed(CUBES, ...cases));
}

for (const name of ["x1", "g0", "g4", "gg1"]) {
  malformed(
    `a witness in three gaps has no ${name}`,
    `unknown name "${name}"`,
    witnessed(DIPPING, squareOf("1", name)),
  );
}
wrong("a witness in three gaps has g3", NEGATIVE, witnessed(DIPPING, squareOf("1", "g3")));
wrong("a witness on positive scores has g4", NEGATIVE, witnessed(positive(DIPPING), squareOf("1", "g4")));
