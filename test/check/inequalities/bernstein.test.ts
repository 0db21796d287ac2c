import { accepted, everyK, flawed, forged, malformed, proof, tooLarge, wrong } from "../support/cases";

const strip = (to, ...coefficients) => ({ to, coefficients });
const byStrips = (cost, quotient, ...strips) => proof(2, everyK(cost), "strips", { quotient, strips });

/** It rises, and is superadditive only where a + c ≥ 2. */
const CUBIC = "d^3 - 3*d^2 + 3*d";
const ASCEND = "the strips do not ascend to 1";

accepted(
  "a quartic that is not convex, on two strips",
  byStrips(
    "d^4 - 14*d^3 + 63*d^2 + 5",
    "4*s^2 - 2*p - 42*s + 126",
    strip("1/2", "4*s^2 - 42*s + 126", "15/4*s^2 - 42*s + 126"),
    strip("1", "15/4*s^2 - 42*s + 126", "7/2*s^2 - 42*s + 126"),
  ),
);
wrong("the cost is a polynomial", "strips settle only a polynomial", byStrips("sqrt(d)", "0", strip("1", "0")));
forged("the cost does not decrease", "the cost decreases somewhere", byStrips("-d", "0", strip("1", "0")));
forged("the quotient is the cost's", "the quotient is untrue", byStrips(CUBIC, "0", strip("1", "0")));
forged("the coefficients are the quotient's", "of a strip are untrue", byStrips(CUBIC, "3*s - 6", strip("1", "0")));
forged(
  "no coefficient is negative anywhere",
  "a coefficient of a strip can be negative",
  byStrips(
    "d^4 - 14*d^3 + 62*d^2",
    "4*s^2 - 2*p - 42*s + 124",
    strip("1", "4*s^2 - 42*s + 124", "7/2*s^2 - 42*s + 124"),
  ),
);
forged(
  "the strips reach 1",
  ASCEND,
  byStrips(
    "d^4 - 14*d^3 + 62*d^2",
    "4*s^2 - 2*p - 42*s + 124",
    strip("1/2", "4*s^2 - 42*s + 124", "15/4*s^2 - 42*s + 124"),
  ),
);
flawed("each strip ends after the one before", ASCEND, byStrips("d^2", "2", strip("0", "2"), strip("1", "2")));
flawed("no strip passes 1", ASCEND, byStrips("d^2", "2", strip("2", "2")));
malformed("the quotient is in s and p", 'unknown name "d"', byStrips("d^2", "d", strip("1", "2")));
malformed("a coefficient is in s", 'unknown name "u"', byStrips("d^2", "2", strip("1", "u")));
accepted("six coefficients", byStrips("d^2", "2", strip("1", "2", "10", "20", "20", "10", "2")));
tooLarge("no more", "at most 6 coefficients", byStrips("d^2", "2", strip("1", "2", "12", "30", "40", "30", "12", "2")));
