// The last test of a result, with solvers that are made to go wrong in one way at a time.
import { afterEach, expect, test, vi } from "vitest";
import { match } from "../../../src/index";
import * as arms from "../../../src/matching/study/arms";
import * as solver from "../../../src/matching/study/stratum-solver";

const { arrangedTuples } = arms;
const { solveTask } = solver;
afterEach(() => vi.restoreAllMocks());

function matchedWith(options, inMatching, inOrder = (tuples) => tuples) {
  vi.spyOn(solver, "solveTask").mockImplementation((task) => ({ ...solveTask(task), ...inMatching }));
  vi.spyOn(arms, "arrangedTuples").mockImplementation((...args) => inOrder(arrangedTuples(...args)));
  const file = "x,z,g,s\n0,0.7,a,p\n1,0.8,b,p\n2,0.9,a,p\n3,0.9,b,p\n4,0,a,q\n5,0,b,q\n";
  return match(file, { score: "x", ...options }).report;
}

/** Tuples of places in the file, written as "01 23", at their true cost. */
function made(text, cost) {
  return { tuples: text.split(" ").map((tuple) => [...tuple].map(Number)), cost, lowerBound: 0 };
}

test("a right matching passes, whoever found it", () => {
  expect(matchedWith({ group: "g", caliper: ["3", "z=0.2"] }, made("03 12 45", 5)).cost).toBe(5);
});

test.each([
  ["a row is lost, or used twice", { k: 2 }, made("01 12", 2)],
  ["a tuple has the wrong members", { k: 2 }, made("012", 4)],
  ["a tuple has the wrong members", { group: "g" }, made("02", 2)],
  ["a tuple has the wrong members", { group: "g", ratio: 2 }, made("0135", 9)],
  ["a tuple has the wrong members", { group: "g", ratio: 2 }, made("0", 0)],
  ["a tuple is not of one stratum's rows", { k: 2, by: "s", tuples: 1 }, made("34", 1)],
  ["a tuple breaks a caliper", { k: 2, caliper: 2 }, made("03", 3)],
  ["a tuple breaks a caliper", { k: 2, caliper: "z=0.1" }, made("02", 2)],
  ["a tuple breaks a caliper", { k: 3, caliper: 2 }, made("103", 6)],
  ["there are more tuples than were asked for", { k: 2, tuples: 1 }, made("01 23", 2)],
  ["the cost is not theirs", { k: 2 }, made("01 23", 2.00001)],
  ["the cost is not theirs", { k: 2, cost: "squared" }, made("02", 2)],
  ["the lower bound is above the cost", { k: 2 }, { optimal: false, lowerBound: 3.1 }],
])("%s: %j", (message, options, matching) => {
  expect(() => matchedWith(options, matching)).toThrow(`nothing is written: ${message}`);
});

test("a tuple that is dropped after solving is missed", () => {
  expect(() => matchedWith({ k: 2 }, {}, (tuples) => tuples.slice(1))).toThrow("a row is lost");
});

test("under a ratio the focal member comes first", () => {
  const turned = (tuples) => tuples.map((tuple) => tuple.toReversed());
  expect(() => matchedWith({ group: "g", ratio: 2 }, {}, turned)).toThrow("does not start with its focal member");
});
