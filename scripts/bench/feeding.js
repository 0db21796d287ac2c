// How many workers one coordinating thread keeps busy. The workers are simulated; all else is the real `prove`.
import { prove } from "../../dist/index.js";
import { report, scratch } from "./measure.js";

const K = 32;
const SPLITS_PER_MILLISECOND = 2e6;
const WARM_UP_MILLISECONDS = 1_500;
const MEASURED_MILLISECONDS = 4_000;
const TOTALS = [0, 1].map(() => Array(2 * K - 1).fill("1234567890"));

/** Each worker is a time at which it is next free. Tasks and results are copied, as they are between threads. */
function simulatedWorkers(usage) {
  return (threads) => {
    const freeAt = Array(threads).fill(0);
    const timers = new Set();
    const run = (original) => {
      const { ranks } = structuredClone(original);
      const splits = ranks.end - ranks.start;
      const milliseconds = Number(splits) / SPLITS_PER_MILLISECOND;
      const worker = freeAt.indexOf(Math.min(...freeAt));
      const start = Math.max(freeAt[worker], performance.now());
      freeAt[worker] = start + milliseconds;
      usage.busy += Math.max(0, Math.min(freeAt[worker], usage.to) - Math.max(start, usage.from));
      const result = { scan: { splits, totals: TOTALS, witnesses: [] }, milliseconds };
      return new Promise((resolve) => {
        timers.add(setTimeout(() => resolve(structuredClone(result)), freeAt[worker] - performance.now()));
      });
    };
    return { run, close: () => timers.forEach(clearTimeout) };
  };
}

export async function feeding() {
  for (const workers of [64, 256, 1_024]) {
    const from = performance.now() + WARM_UP_MILLISECONDS;
    const usage = { from, to: from + MEASURED_MILLISECONDS, busy: 0 };
    const signal = AbortSignal.timeout(WARM_UP_MILLISECONDS + MEASURED_MILLISECONDS);
    const startRunner = simulatedWorkers(usage);
    const before = performance.eventLoopUtilization();
    await prove({ k: K, cost: "squared", workers, signal, startRunner, out: scratch(`fed-${workers}`) }).catch(
      (error) => {
        if (!signal.aborted) throw error;
      },
    );
    const busy = (100 * usage.busy) / (workers * MEASURED_MILLISECONDS);
    report(`${workers} workers are busy`, busy, "%", workers <= 256 ? { least: 98 } : {});
    report("  and the coordinating thread", 100 * performance.eventLoopUtilization(before).utilization, "%");
  }
}
