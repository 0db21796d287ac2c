import { expect, test } from "vitest";
import { polynomialKey } from "../../../src/check/foundation/polynomial";
import { readPolynomial, readRational } from "../../../src/check/reading/grammar";
import { malformed, tooLarge } from "../support/cases";

const read = (text) => readPolynomial(text, (name) => ["d", "x12", "range"].includes(name));

test.each([
  ["0", ""],
  ["-25/14", "-25/14"],
  ["-d^2 + 100*x12*range - 1/300", "-1 d d,-1/300,100 range x12"],
  ["d^10", `1${" d".repeat(10)}`],
  ["d^60*d^4", `1${" d".repeat(64)}`],
])("%s is read", (text, key) => expect(polynomialKey(read(text))).toBe(key));

tooLarge("a term has no more factors", "the degree of a polynomial is too large", () => read("d^60*d^5"));

for (const [text, message] of [
  ["1e+3*d^2 - 1e+3*d", 'cannot read "1e+3" as a power'],
  ["e + 3*d^2 - e", 'unknown name "e"'],
  ["d + d", "are alike"],
  ["d^2 + x12 - x12", "are alike"],
  ["2/4*d", "not in lowest terms"],
  ["2/1*d", "not in lowest terms"],
  ["d 2", "cannot read the polynomial"],
  ["d * d", "cannot read the polynomial"],
  ["d +", "cannot read the polynomial"],
  ...["3d", "1/2d", "d/2", "d*2", "0*d", "2^2*d", "d - -d^2", "D", "d + "].map((other) => [other, "as a power"]),
  ...["d^2^2", "d^02", "d^1", "d^0", "d^100", "d^1a"].map((other) => [other, "as a power"]),
]) {
  malformed(`${text} is no polynomial`, message, () => read(text));
}

for (const text of ["", "-0", "01", "+1", "1.5", "1/0", "1/-2", "1/2/3", " 1", "1".repeat(4_002)]) {
  malformed(`"${text.slice(0, 9)}" is no number`, "cannot read the number", () => readRational(text));
}

malformed("a message quotes the start of a long text", /^cannot read the number "x{60}"$/, () =>
  readRational("x".repeat(99)),
);
