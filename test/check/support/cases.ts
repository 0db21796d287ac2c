// The kinds of case that a condition of the checker is tested with. Each function declares one test.
//
// A case is a certificate, or a function that makes one. A function that returns nothing has called a part of the
// checker itself.
import { expect, test, vi } from "vitest";
import * as rejection from "../../../src/check/foundation/rejection";
import { asCertificate } from "../../../src/check/reading/format";
import { verify } from "../../../src/check/verify";
import { hasCounterexample } from "./truth";

/** A claim is `{ cost, k }` or `{ weight }`, and has a `domain` in version 3. */
function certificate(version, claim, method, verdict, fields) {
  const domain = version === 3 ? { domain: "real" } : {};
  return { format: "kmatch-certificate", version, ...domain, ...claim, method, verdict, ...fields };
}

export const proof = (version, claim, method, fields = {}) => certificate(version, claim, method, "proved", fields);
export const refutation = (version, claim, method, fields) => certificate(version, claim, method, "refuted", fields);
export const undecided = (version, claim) => certificate(version, claim, "none", "undecided", {});

export const everyK = (cost) => ({ cost, k: "all" });
export const positive = (claim) => ({ ...claim, domain: "positive" });

const made = (given) => (typeof given === "function" ? given() : given);

/** What the checker throws; undefined if it accepts. */
export function rejectionOf(given) {
  try {
    const json = made(given);
    if (json) verify(asCertificate(json));
    return undefined;
  } catch (error) {
    return error;
  }
}

function expectRejected(given, verdict, message) {
  const error = rejectionOf(given);
  expect(error).toBeInstanceOf(rejection.Rejection);
  expect(error.message).toMatch(message);
  expect(error.verdict).toBe(verdict);
  return error;
}

/** The checker must reject it for this reason, and accept it once that one condition is waived. */
function expectRejectedAlone(given, message) {
  expectRejected(given, "wrong", message);
  const { wrongUnless } = rejection;
  const isWaived = (text) => (message instanceof RegExp ? message.test(text) : text.includes(message));
  const spy = vi.spyOn(rejection, "wrongUnless");
  spy.mockImplementation((condition, text) => wrongUnless(condition || isWaived(text), text));
  const otherObjection = rejectionOf(given);
  spy.mockRestore();
  expect(otherObjection).toBeUndefined();
}

export function accepted(name, given) {
  test(`accepts ${name}`, () => expect(rejectionOf(given)).toBeUndefined());
}

/** Its verdict is false, and only the condition with this message stands in its way. */
export function forged(condition, message, given) {
  test(`${condition}: a false verdict`, () => {
    const json = made(given);
    expectRejectedAlone(json, message);
    expect(hasCounterexample(json)).toBe(json.verdict !== "refuted");
  });
}

/** Only the condition with this message stands in its way, though no false verdict would follow. */
export function flawed(condition, message, given) {
  test(condition, () => expectRejectedAlone(given, message));
}

/** For a condition without which the checker could not go on. */
export function wrong(condition, message, given) {
  test(condition, () => void expectRejected(given, "wrong", message));
}

export function malformed(condition, message, given) {
  test(condition, () => expect(expectRejected(given, "malformed", message)).not.toBeInstanceOf(rejection.PastLimit));
}

export function tooLarge(limit, message, given) {
  test(limit, () => expect(expectRejected(given, "malformed", message)).toBeInstanceOf(rejection.PastLimit));
}
