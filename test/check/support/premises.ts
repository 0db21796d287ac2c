// The test of one premise of a rule: a fact for which the rule has all that it asks for, except that premise.
import { expect, test } from "vitest";
import { everyK, flawed, forged, proof } from "./cases";
import { claimFrom, factsAbout } from "./facts";
import { seemsTrue } from "./truth";

const messageFor = ({ of, property, rule }) => `the rule "${rule}" does not show that "${of}" is ${property}`;

/** All that the rules show of its parts, and then the fact. */
const afterItsPremises = (fact) => [...factsAbout([fact.of, ...fact.quotient]), fact];

/** The fact is false, and proves a false claim. */
export function premise(name, fact, claim = claimFrom(fact)) {
  forged(name, messageFor(fact), () => claim(afterItsPremises(fact)));
  test(`${name}: a false fact`, () => expect(seemsTrue(fact)).toBe(false));
}

/** The fact leads to no false claim: it is true, or all that it could add is that an undefined cost is defined. */
export function idlePremise(name, fact) {
  flawed(name, messageFor(fact), () =>
    proof(3, everyK("d"), "calculus", { facts: factsAbout(["d"], afterItsPremises(fact)) }),
  );
}
