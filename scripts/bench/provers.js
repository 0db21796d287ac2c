// The provers and the checker, beside the paper's method, SymPy and the SMT solvers.
import { availableParallelism } from "node:os";
import { parseCost } from "../../dist/proof/claim/cost.js";
import { allRanks, splitCount } from "../../dist/proof/claim/splits.js";
import { polynomialScanner } from "../../dist/proof/methods/exhaustive/polynomial.js";
import { beside, bestOf, CLI, isInstalled, kmatch, node, quickest, report, scratch, timed } from "./measure.js";

const BASELINE_SPLITS = "20000000";
const prove = (args, timeout) => kmatch(["prove", "--json", ...args], timeout);
const splits = ({ stdout }) => Number(JSON.parse(stdout).splits);
const nanoseconds = (run) => (1e9 * run.seconds) / splits(run);

/** The quickest run on one worker and on two. They take turns, so that a slow spell of the machine meets both. */
function oneAndTwo(k, cost, rounds) {
  const on = (workers) => prove(["--k", k, "--cost", cost, "--workers", workers]);
  const pairs = Array.from({ length: rounds }, () => [on(1), on(2)]);
  return [0, 1].map((side) => quickest(pairs.map((pair) => pair[side])));
}

export function enumeration() {
  const hasCompiler = isInstalled("cc", ["-O3", "-march=native", "-o", scratch("baseline"), beside("baseline.c")]);
  if (!hasCompiler) console.log("  no C compiler: ratios are to the JavaScript baseline");
  const cores = availableParallelism();
  for (const [cost, k] of ["abs", "squared"].flatMap((name) => [17, 18].map((size) => [name, size]))) {
    console.log(` ${cost}, k = ${k}`);
    const args = [cost, `${k}`, BASELINE_SPLITS];
    const [js, checksum] = bestOf(2, () => node([beside("baseline.js"), ...args]))
      .stdout.split(" ")
      .map(Number);
    const [c, sum] = hasCompiler
      ? bestOf(3, () => timed(scratch("baseline"), args))
          .stdout.split(" ")
          .map(Number)
      : [js, checksum];
    if (sum !== checksum) throw new Error("the two baselines disagree");
    const [one, two] = oneAndTwo(k, cost, 5);
    const all = cores === 2 ? two : bestOf(5, () => prove(["--k", k, "--cost", cost]));
    if (hasCompiler) report("the paper's method in C", c, "ns/split");
    report("the paper's method in JavaScript", js, "ns/split");
    report("kmatch, one worker", nanoseconds(one), "ns/split");
    report(`kmatch, all ${cores} workers`, nanoseconds(all), "ns/split");
    report("one worker over the baseline", c / nanoseconds(one), "×", { least: cost === "abs" ? 40 : 30 });
    report("two workers over one", one.seconds / two.seconds, "×", { least: 1.7 });
    report("peak memory, two workers", two.megabytes, "MB", { most: 250 });
  }
}

/** Splits the time of a run into a fixed part and a rate, by the line through k = 17 and k = 19. */
export function scaling() {
  for (const cost of ["abs", "squared"]) {
    const short = oneAndTwo(17, cost, 5);
    const long = oneAndTwo(19, cost, 3);
    const [one, two] = [0, 1].map((side) => {
      const perSplit = (long[side].seconds - short[side].seconds) / (splits(long[side]) - splits(short[side]));
      return { perSplit, fixed: short[side].seconds - perSplit * splits(short[side]) };
    });
    console.log(` ${cost}`);
    report("fixed time, one worker", one.fixed, "s");
    report("fixed time, two workers", two.fixed, "s");
    report("two workers over one, beyond the fixed time", one.perSplit / two.perSplit, "×");
    report("two workers over one, k = 19, whole process", long[0].seconds / long[1].seconds, "×");
  }
}

/** From shards spread over the ranks, since no whole run of these sizes fits a benchmark. */
export function projection() {
  for (const cost of ["abs", "squared"]) {
    for (let k = 24; k <= 32; k++) {
      const all = Number(splitCount(k));
      const count = Math.round(all / 2e9);
      const shard = (share) => `${Math.ceil(share * count)}/${count}`;
      const runs = [0.3, 0.7].map((share) =>
        prove(["--k", k, "--cost", cost, "--workers", 1, "--shard", shard(share)]),
      );
      const rate = Math.min(...runs.map(nanoseconds));
      report(`${cost}, k = ${k}, at ${rate.toFixed(2)} ns/split`, (all * rate) / 3.6e12, "core-h");
    }
    for (const workers of [2, 8]) {
      const { megabytes } = prove(["--k", 32, "--cost", cost, "--workers", workers, "--shard", "50000000/100000000"]);
      report(`peak memory, ${cost}, k = 32, ${workers} workers`, megabytes, "MB", { most: 250 });
    }
  }
}

export function startup() {
  const bare = bestOf(10, () => node(["-e", ""])).seconds;
  report("prove --k 3, beyond bare Node", bestOf(10, () => prove(["--k", 3])).seconds - bare, "s", { most: 0.3 });
  report("paper", bestOf(2, () => kmatch(["paper", "--out", scratch("paper")])).seconds, "s");
  prove(["--k", 32, "--cost", "squared", "--shard", "123456789012/200000000000", "--out", scratch("k32")]);
  const shard = bestOf(3, () => timed(process.execPath, [CLI, "check", scratch("k32")], undefined, 3));
  report("check, a shard of k = 32", shard.seconds, "s", { most: 1 });
  report(
    "check, all of proofs/exhaustive",
    bestOf(3, () => kmatch(["check", beside("../../proofs/exhaustive")])).seconds,
    "s",
    { most: 1 },
  );
}

export function lattice() {
  for (const cost of ["abs", "squared"]) {
    const run = bestOf(3, () => prove(["--k", 5000, "--cost", cost, "--method", "lattice", "--out", scratch(cost)]));
    report(`${cost}, k = 5,000`, run.seconds, "s", { most: 3 });
    report("  its peak memory", run.megabytes, "MB", { most: 250 });
    report("  checking it", kmatch(["check", scratch(cost)]).seconds, "s");
  }
}

export function polynomial() {
  const python = ["python3", "/usr/bin/python3"].find((command) => isInstalled(command, ["-c", "import sympy"]));
  for (const cost of ["(x10 - x1)^2", "d^2 + d"]) {
    // Like for like with SymPy, whose start-up is not counted either: tables, expansion and sign test of every split.
    const scan = bestOf(3, () => {
      const started = performance.now();
      const found = polynomialScanner(parseCost(cost), 10)(allRanks(10));
      return { seconds: (performance.now() - started) / 1000, stdout: `{"splits":${found.splits}}` };
    });
    const whole = bestOf(3, () => prove(["--k", 10, "--cost", cost, "--workers", 1]));
    report(`${cost}, k = 10, one thread`, nanoseconds(scan) / 1000, "µs/split");
    report("  as a whole process, start-up included", nanoseconds(whole) / 1000, "µs/split");
    if (!python) {
      console.log("  SymPy is not installed");
      continue;
    }
    const theirs = 1e9 * timed(python, [beside("expand.py"), cost, "10", "20"]).stdout;
    report("  SymPy, expansion alone", theirs / 1000, "µs/split");
    report("  kmatch over SymPy", theirs / nanoseconds(scan), "×", { least: 10_000 });
    report("  the whole process over SymPy", theirs / nanoseconds(whole), "×");
  }
}

/** The largest k that each method settles in 20 s. */
export function reach() {
  const SECONDS = 20;
  const largest = (sizes, settles) =>
    sizes[sizes.findIndex((k, i) => i + 1 === sizes.length || !settles(sizes[i + 1]))];
  const from = (least, most) => Array.from({ length: most - least + 1 }, (_, i) => least + i);
  for (const cost of ["abs", "squared"]) {
    const ours = (method) => (k) => prove(["--k", k, "--cost", cost, "--method", method], SECONDS);
    report(`${cost}, exhaustive, all workers`, largest(from(1, 32), ours("exhaustive")), "");
    report(`${cost}, lattice (its limit is 10,000)`, largest([1, 100, 1000, 10_000], ours("lattice")), "");
    for (const solver of ["z3", "cvc5"]) {
      if (!isInstalled(solver, ["--version"])) {
        console.log(`  ${solver} is not installed`);
        continue;
      }
      const settles = (k) => {
        kmatch(["export", "--k", k, "--cost", cost, "--out", scratch("claim.smt2")]);
        return timed(solver, [scratch("claim.smt2")], SECONDS)?.stdout.trim() === "unsat";
      };
      report(`${cost}, ${solver}`, largest(from(1, 12), settles), "");
    }
  }
}
