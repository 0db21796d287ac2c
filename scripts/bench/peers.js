// The matcher beside MatchIt, SciPy and LEMON. Each part needs its peer's Debian package.
import { beside, bestOf, interleaved, report, scratch, timed } from "./measure.js";
import { FOUR_SCORES, reported, subjects } from "./subjects.js";

const UNSCALED = [...FOUR_SCORES, "--scale", "none"];

/** A peer prints its own seconds, without start-up and reading, and then its result. */
function peer(command, args) {
  const [seconds, result] = timed(command, args.map(String)).stdout.trim().split(/\s+/).map(Number);
  return { seconds, result };
}

function requireSameCost({ cost, optimal }, { result }) {
  if (!optimal || Math.abs(cost - result) > 1e-7 * cost) throw new Error(`kmatch has ${cost}, and its peer ${result}`);
}

export function matchit() {
  const design = ["--score", "a", "--group", "group", "--ratio", 4, "--caliper", "0.2sd"];
  for (const shift of [0, 1.5]) {
    const file = subjects([10_000, 100_000], shift);
    const ours = bestOf(3, () => reported(file, ...design));
    const theirs = peer("Rscript", [beside("peer-matchit.R"), file]);
    const tenfold = reported(subjects([100_000, 1_000_000], shift), ...design);
    const matched = ours.tuples.flat().length;
    report(`10,000 against 100,000, ${shift} SD apart`, ours.seconds, "s");
    report("  MatchIt's time over that", theirs.seconds / ours.seconds, "×", { least: 1 });
    report(`  rows matched, over MatchIt's ${theirs.result}`, matched / theirs.result, "×", { least: 1 });
    report("  peak memory", ours.megabytes, "MB", { most: 1000 });
    report("  ten times the rows", tenfold.seconds / ours.seconds, "×", { most: 15 });
  }
}

export function scipy() {
  const tiny = subjects([10, 10]);
  const startup = bestOf(5, () => reported(tiny, ...UNSCALED, "--group", "group")).seconds;
  for (const [sizes, shift] of [
    [[5_000, 5_000], 0],
    [[5_000, 5_000], 0.5],
    [[4_300, 5_700], 1],
    [[1_000, 20_000], 0],
  ]) {
    const file = subjects(sizes, shift);
    const [ours, theirs] = interleaved(2, [
      () => reported(file, ...UNSCALED, "--group", "group"),
      () => peer("/usr/bin/python3", [beside("peer-scipy.py"), file]),
    ]);
    requireSameCost(ours, theirs);
    report(`${sizes.join(" against ")}, ${shift} SD apart: ${Math.round(ours.megabytes)} MB`, ours.seconds, "s");
    report("  beyond start-up, over SciPy", (ours.seconds - startup) / theirs.seconds, "×", { most: 2 });
  }
}

export function lemon() {
  const program = scratch("lemon");
  timed("g++", ["-O2", "-o", program, beside("peer-lemon.cpp"), "-llemon"]);
  for (const [count, graph, most] of [
    [2_000, "complete", 1],
    [2_000, "sparse", 5],
    [10_000, "sparse", 5],
  ]) {
    const file = subjects([count]);
    const [ours, theirs] = interleaved(2, [
      () => reported(file, ...UNSCALED, "--k", 2),
      () => peer(program, [file, graph]),
    ]);
    requireSameCost(ours, theirs);
    report(`pairs of ${count} points: ${Math.round(ours.megabytes)} MB`, ours.seconds, "s");
    report(`  over LEMON on the ${graph} graph`, ours.seconds / theirs.seconds, "×", { most });
  }
}
