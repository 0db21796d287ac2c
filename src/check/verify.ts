// Verifies one certificate. Returning is the only way of accepting it.
import { constant, degree, minus, names, parse, q, show, valueOf } from "./algebra.js";
import { ABS, type Cost, indexOf, readCost, splitCost, SQUARED, upTo } from "./cost.js";
import type { Certificate } from "./format.js";
import { formsOf, identity, pathsOnward, sumOverLattice, totalsOver } from "./lattice.js";
import { isConvexAndRising } from "./polynomial/convexity.js";
import { verifySplits } from "./polynomial/splits.js";
import { must, readable } from "./rejection.js";

const same = (left: unknown, right: unknown): boolean => JSON.stringify(left) === JSON.stringify(right);
const hasForms = (cost: Cost): boolean => degree(cost.p) <= 1 || cost.key === SQUARED;

function exhaustive(cost: Cost, { k, ranks, splits, totals, polynomial }: Certificate<"exhaustive">): string {
  const [start, end, all] = [BigInt(ranks.start), BigInt(ranks.end), pathsOnward(k)[1][0]];
  must(start <= end && end <= all, `the ranks do not lie within the ${all} splits of k = ${k}`);
  must(BigInt(splits) === end - start, "the number of splits does not match the ranks");
  must(
    hasForms(cost) === !polynomial,
    "the field polynomial belongs to every nonlinear cost but squared, and no other",
  );
  const recomputed = totalsOver(formsOf(cost, k), k, start, end, hasForms(cost));
  must(same(totals, recomputed), "the totals differ from those found by counting paths");
  if (polynomial) {
    must(polynomial.convex === isConvexAndRising(cost), "the field convex is untrue");
    if (polynomial.convex) must(polynomial.witnesses.length === 0, "a convex pair cost has no witnesses");
    else verifySplits(cost, k, start, end, polynomial.witnesses);
  }
  return end - start === all ? "proved" : "partial";
}

function lattice(cost: Cost, { k, points, sums }: Certificate<"lattice">): string {
  must(hasForms(cost), "the lattice settles only linear costs and the squared one");
  must(points === String(k * k + k - 1), "the number of lattice points is untrue");
  must(
    same(
      sums,
      formsOf(cost, k).map((form) => sumOverLattice(form, k)),
    ),
    "the sums differ from the lattice's",
  );
  return "proved";
}

function everyK(cost: Cost, certificate: Certificate<"symbolic" | "convexity" | "four-points">): string {
  must(cost.pair, "only a pair cost has a meaning for every k");
  let theorem = "sorting_minimal_convex";
  if (certificate.method === "four-points") {
    verifySplits(cost, 2, 0n, 3n, certificate.witnesses);
    theorem = "two_pairs_suffice";
  } else must(isConvexAndRising(cost), "the cost is not convex and non-decreasing");
  if (certificate.method === "symbolic") {
    must(cost.key === ABS || cost.key === SQUARED, "the symbolic proof is for abs and squared alone");
    // The coefficients of formsOf with k as a symbol: for abs in either half of the gaps, for squared within formsOf.
    identity("a*(k - a) + b*(k - b) - (a + b)*(k - a - b)", "2*a*b");
    identity("a*(k - a) + b*(k - b) - (a + b - k)*(2*k - a - b)", "2*(k - a)*(k - b)");
    formsOf(cost, 1);
    theorem = cost.key === ABS ? "sorting_minimal_abs" : "sorting_minimal_squared";
  }
  must(certificate.theorem === theorem, `the theorem that applies is ${theorem}`);
  return "proved";
}

function counterexample(cost: Cost, { k, counterexample: given }: Certificate<"counterexample">): string {
  const { values, first, second } = given;
  const size = k === "all" && cost.pair ? first.length : Number(k);
  must(size >= 1 && first.length === size && values.length === 2 * size, "it needs 2k values, k of them first");
  const members = new Set(first);
  const parts = [true, false].map((side) => upTo(2 * size).filter((i) => members.has(i) === side));
  must(first[0] === 1 && same([first, second], parts), "the two tuples are not a split");
  readable(size <= 10_000 && new Set(values).size <= 64, "a counterexample has at most 64 different values");
  const numbers = new Map([...new Set(values)].map((text) => [text, parse(text)]));
  const x = values.map((text) => numbers.get(text) ?? constant(q(0n)));
  must(
    x.every((value, i) => i === 0 || valueOf(minus(value, x[i - 1]))[0] >= 0n),
    "the values are not sorted",
  );
  const [sorted, split] = [splitCost(cost, x, upTo(size)), splitCost(cost, x, first)];
  must(show(valueOf(sorted)) === given.sortedCost && show(valueOf(split)) === given.splitCost, "the costs are untrue");
  must(valueOf(minus(split, sorted))[0] < 0n, "the split does not cost less than the sorted one");
  return "refuted";
}

export function verify(certificate: Certificate): void {
  const { k, method } = certificate;
  const cost = readCost(certificate.cost);
  must(cost.pair || names(cost.p).every((name) => indexOf(name) <= Number(k)), `the cost does not fit k = ${k}`);
  let shown = "undecided";
  if (method === "exhaustive") shown = exhaustive(cost, certificate);
  else if (method === "lattice") shown = lattice(cost, certificate);
  else if (method === "counterexample") shown = counterexample(cost, certificate);
  else if (method !== "none") shown = everyK(cost, certificate);
  must(certificate.verdict === shown, `it says "${certificate.verdict}" but shows "${shown}"`);
}
