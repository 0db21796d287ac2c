// Designs with calipers, ratios and a number of tuples, by brute force. A subject is an object of whole numbers.
import fc from "fast-check";
import { expect } from "vitest";
import { match } from "../../src/index";
import { pairs, subsets, sum, upTo } from "./oracles";

const COLUMNS = ["x", "y", "z", "g", "s"];
export const csvOf = (subjects) =>
  [COLUMNS, ...subjects.map((subject) => COLUMNS.map((name) => subject[name]))].join("\n");

export const subjectsOf = (groups, most) =>
  fc
    .constantFrom(4, 12, 60)
    .chain((top) =>
      fc.array(fc.record({ x: fc.nat(top), y: fc.nat(top), z: fc.nat(5), g: fc.nat(groups - 1), s: fc.nat(1) }), {
        minLength: 4,
        maxLength: most,
        size: "max",
      }),
    )
    .filter((subjects) => new Set(subjects.map(({ g }) => g)).size === groups);

export const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

const edgesOf = (tuple, { ratio }) => (ratio > 1 ? tuple.slice(1).map((partner) => [tuple[0], partner]) : pairs(tuple));

export function costOfTuple(tuple, options) {
  const distance = ([one, other]) => Math.hypot(...[options.score].flat().map((name) => one[name] - other[name]));
  return sum(edgesOf(tuple, options).map((edge) => distance(edge) ** (options.cost === "squared" ? 2 : 1)));
}

function isAllowed(tuple, options) {
  const { caliper = [], by, group, ratio = 1, k, focal } = options;
  const widths = [...caliper.map((text) => text.split("=")), ...(by ? [[by, 0]] : [])];
  const isClose = ([one, other]) => widths.every(([name, width]) => Math.abs(one[name] - other[name]) <= Number(width));
  if (!edgesOf(tuple, options).every(isClose)) return false;
  if (ratio > 1) return tuple.length <= ratio + 1 && tuple.every(({ g }, place) => (g === focal) === (place === 0));
  return group ? new Set(tuple.map(({ g }) => g)).size === tuple.length : tuple.length === k;
}

/** Minus the tuples, minus their members, and the cost: the best is first in the order of a dictionary. */
export const meritOf = (tuples, options) => [
  -tuples.length,
  -tuples.flat().length,
  sum(tuples.map((tuple) => costOfTuple(tuple, options))),
];
const compare = (one, other) => one[0] - other[0] || one[1] - other[1] || one[2] - other[2];

export function allowedTuples(subjects, options) {
  const { ratio = 1, k = new Set(subjects.map(({ g }) => g)).size, focal } = options;
  const sizes = ratio > 1 ? upTo(ratio).map((partners) => partners + 1) : [k];
  const ordered = subjects.toSorted((one, other) => (other.g === focal) - (one.g === focal));
  return sizes.flatMap((size) => subsets(ordered, size)).filter((tuple) => isAllowed(tuple, options));
}

function bestOf(candidates, room, options) {
  if (candidates.length === 0 || room === 0) return [];
  const [[first]] = candidates;
  const without = (members) => candidates.filter((tuple) => !tuple.some((member) => members.includes(member)));
  const choices = candidates
    .filter((tuple) => tuple.includes(first))
    .map((tuple) => [tuple, ...bestOf(without(tuple), room - 1, options)]);
  return [bestOf(without([first]), room, options), ...choices].sort((one, other) =>
    compare(meritOf(one, options), meritOf(other, options)),
  )[0];
}

/** Matches, and holds the result against every possible one. Returns the report, or undefined if there can be no tuple. */
export function expectAgainstBruteForce(subjects, options) {
  const candidates = allowedTuples(subjects, options);
  const best = meritOf(bestOf(candidates, options.tuples ?? Infinity, options), options);
  const run = () => match(csvOf(subjects), { ...options, scale: "none" }).report;
  if (candidates.length === 0) return expect(run).toThrow(/make no tuple/) && undefined;

  const report = run();
  const tuples = report.tuples.map((tuple) => tuple.map((row) => subjects[row - 1]));
  const rows = [...report.tuples.flat(), ...report.unmatched.map(({ row }) => row)];
  expect(rows.sort((one, other) => one - other)).toEqual(upTo(subjects.length));
  expect(tuples.filter((tuple) => !isAllowed(tuple, options))).toEqual([]);
  const merit = meritOf(tuples, options);
  const rounding = 1e-8 + 1e-10 * best[2];
  expect(Math.abs(report.cost - merit[2])).toBeLessThanOrEqual(rounding + 1e-10 * merit[2]);
  const isAsLarge = merit[0] === best[0] && merit[1] === best[1];
  if (report.optimal) expect([isAsLarge, merit[2] <= best[2] + rounding]).toEqual([true, true]);
  if (isAsLarge) expect(report.lowerBound).toBeLessThanOrEqual(best[2] + rounding);

  expect(report.mostTuples).toBeGreaterThanOrEqual(-best[0]);
  expectTrueReasons(subjects, options, candidates, report);
  return report;
}

/** `candidates` are all the allowed tuples. */
export function expectTrueReasons(subjects, options, candidates, report) {
  const matched = new Set(report.tuples.flat().map((row) => subjects[row - 1]));
  for (const { row, reason } of report.unmatched) {
    const subject = subjects[row - 1];
    const own = candidates.filter((tuple) => tuple.includes(subject));
    const stratum = subjects.filter((other) => !options.by || other[options.by] === subject[options.by]);
    const sizeOf = ({ g }) => stratum.filter((other) => other.g === g).length;
    if (/^(no |fewer than|its stratum)/.test(reason)) expect(own, reason).toEqual([]);
    if (/group is larger/.test(reason)) {
      expect(sizeOf(subject), reason).toBeGreaterThan(Math.min(...stratum.map(sizeOf)));
    }
    if (/does not divide/.test(reason)) expect(stratum.length % options.k, reason).not.toBe(0);
    if (options.by && !/asked for/.test(reason)) expect(reason).toMatch(/its stratum/);
    if (/asked for/.test(reason)) expect(report.tuples).toHaveLength(options.tuples);
    else {
      expect(
        own.filter((tuple) => !tuple.some((member) => matched.has(member))),
        reason,
      ).toEqual([]);
    }
  }
}
