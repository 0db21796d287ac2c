// Deals a range of splits out to the workers as tasks, and hands back their scans in order of rank.
import { unlessAborted } from "../../../base/threads.js";
import type { Ranks } from "../../claim/splits.js";
import type { RunnerMaker } from "./runners.js";
import type { Scan } from "./scan.js";
import type { Task, TaskResult } from "./task.js";

/** Long enough to hide the cost of a message, short enough for prompt progress and checkpoints. */
const TASK_MILLISECONDS = 100;
/**
 * With many threads tasks grow longer, so that this thread is never handed more results than it can take in.
 * Piscina looks at every thread for each task that it deals out.
 */
const MAX_RESULTS_PER_SECOND = 160;
/** Tasks under way or queued for each thread. Results are taken in order, so one slow task must not idle the rest. */
const WINDOW = 4;
const MAX_GROWTH = 8;

export interface Schedule {
  /** 0 runs the tasks on the calling thread, for work that takes less time than starting another. */
  readonly threads: number;
  /** The size of the first tasks, and the least; later ones follow the measured rate. */
  readonly grain: bigint;
  readonly startRunner: RunnerMaker;
  readonly signal?: AbortSignal;
}

const least = (one: bigint, other: bigint): bigint => (one < other ? one : other);
const most = (one: bigint, other: bigint): bigint => (one > other ? one : other);

export async function* scansOf(whole: Task, schedule: Schedule): AsyncGenerator<{ scan: Scan; ranks: Ranks }> {
  const { threads, grain, signal } = schedule;
  signal?.throwIfAborted();
  // An abort or a fault outside any task ends the wait for the current one.
  const faults = new AbortController();
  const onAbort = (): void => faults.abort(signal?.reason);
  signal?.addEventListener("abort", onAbort);
  const runner = await schedule.startRunner(threads, (error) => faults.abort(error));

  const window = Math.max(1, WINDOW * threads);
  const wantedMilliseconds = Math.max(TASK_MILLISECONDS, (1000 * threads) / MAX_RESULTS_PER_SECOND);
  const pending: { ranks: Ranks; result: Promise<TaskResult> }[] = [];
  let next = whole.ranks.start;
  let size = grain;

  const fillWindow = (): void => {
    while (pending.length < window && next < whole.ranks.end) {
      // Towards the end tasks shrink, so that the threads finish together.
      const share = (whole.ranks.end - next) / BigInt(window);
      const ranks = { start: next, end: least(whole.ranks.end, next + most(grain, least(size, share))) };
      const result = runner.run({ ...whole, ranks });
      result.catch(() => undefined); // Seen when its turn comes, or moot once the run has ended.
      pending.push({ ranks, result });
      next = ranks.end;
    }
  };

  try {
    while (true) {
      fillWindow();
      const oldest = pending.shift();
      if (!oldest) return;
      const { scan, milliseconds } = await unlessAborted(oldest.result, faults.signal);
      const done = Number(oldest.ranks.end - oldest.ranks.start);
      size = BigInt(Math.ceil(done * Math.min(MAX_GROWTH, wantedMilliseconds / milliseconds)));
      yield { scan, ranks: oldest.ranks };
    }
  } finally {
    signal?.removeEventListener("abort", onAbort);
    await runner.close();
  }
}
