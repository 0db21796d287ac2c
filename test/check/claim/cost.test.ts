import { accepted, everyK, malformed, proof, tooLarge, undecided } from "../support/cases";

const about = (cost, k = 2) => undecided(1, { cost, k });
const LONGEST = "9".repeat(200);
const TOO_LONG = `1${"0".repeat(200)}`;
const DIGITS = "at most 200 digits";

accepted("degree 12", about("d^12"));
tooLarge("no higher degree", "degree at most 12", about("d^13"));
accepted("200 digits", about(`${LONGEST}*d^2 + 1/${LONGEST}*d`));
tooLarge("no longer numerator", DIGITS, about(`-${TOO_LONG}*d + 1`));
tooLarge("no longer denominator", DIGITS, about(`1/${TOO_LONG}*d`));
tooLarge("no longer common denominator", DIGITS, about(`1/${LONGEST}*d + 1/2`));

malformed("it is in d or in points", "not in both", about("d^2 + x1"));
accepted("the point x10000", about("x10000", 10_000));
for (const name of ["y", "x", "x0", "x01", "x100000", "xx1"]) {
  malformed(`${name} is no point`, `unknown name "${name}"`, about(name));
}

accepted("a constant, as a pair cost", proof(1, everyK("7"), "convexity", { theorem: "sorting_minimal_convex" }));
