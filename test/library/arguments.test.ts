import fc from "fast-check";
import { expect, test } from "vitest";
import * as library from "../../src/index";

const { InputError, match, matchOnLine, prove } = library;

test("an unknown option is ignored, and onNotice is told", async () => {
  const notices = [];
  const onNotice = (message) => notices.push(message);
  expect(matchOnLine([1, 30], { k: 2, caliper: 1, onNotice }).tuples).toEqual([[0, 1]]);
  await prove({ k: 2, costs: "x1", onNotice });
  match("x\n1\n2\n", { k: 2, calliper: 1, unset: undefined, onNotice });
  expect(notices.map((message) => /"(.*)"/.exec(message)[1])).toEqual(["caliper", "costs", "calliper"]);
});

test("missing options and an ArrayBuffer are bad input", async () => {
  await expect(prove()).rejects.toThrow(InputError);
  expect(() => matchOnLine([1, 2])).toThrow(InputError);
  expect(() => match(new ArrayBuffer(4), { k: 2 })).toThrow(/new Uint8Array/);
});

const CALLS = {
  status: [["proofs/certificates/abs-k2.json"], { onNotice() {} }],
  prove: [{ k: 2, cost: "abs", method: "exhaustive", shard: { index: 1, count: 1 }, workers: 1, signal: undefined }],
  listing: [{ k: 2, cost: "abs", format: "text", from: 1, to: 2, explain: true, onProgress: undefined }],
  exportSmt: [{ k: 2, cost: "abs", weight: undefined }],
  exportCoq: [{ k: 2, cost: "abs", weight: undefined }],
  check: [[], { expect: [] }],
  match: [
    "x,g\n1,a\n2,b\n",
    { score: "x", group: "g", focal: "a", caliper: 1, by: [], arms: ["A", "B"], seed: 1, sheet: undefined },
  ],
  matchOnLine: [[1, 2], { k: 2, groups: undefined, cost: "abs", seed: 1, effort: "quick", onNotice: undefined }],
  matchInSpace: [[[1], [2]], { k: 2, groups: undefined, method: "best" }],
  assignArms: [[1, 2], [[0, 1]], { assign: "random", seed: 1 }],
};
const ODD_VALUES = [
  undefined,
  null,
  true,
  -1,
  NaN,
  2n,
  "",
  "?",
  [],
  [null],
  [[]],
  [{}],
  {},
  { length: 2 },
  () => 1,
  Symbol("s"),
];

test.each(Object.keys(CALLS))("%s throws nothing but InputError, whatever it is given", async (name) => {
  const valid = CALLS[name];
  const options = valid.at(-1);
  const spoiled = fc
    .constantFrom(...ODD_VALUES)
    .chain((odd) =>
      fc.constantFrom(
        ...valid.map((_, place) => valid.with(place, odd)),
        ...Object.keys(options).map((key) => valid.with(-1, { ...options, [key]: odd })),
      ),
    );
  const isSound = fc.asyncProperty(spoiled, async (args) => {
    try {
      await library[name](...args);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  });
  await fc.assert(isSound, { numRuns: 300 });
});
