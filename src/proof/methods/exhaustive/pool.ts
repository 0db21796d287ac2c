// Cuts a range of splits into tasks, runs them on threads, and hands back their scans in order of rank.
import { setImmediate } from "node:timers/promises";
import { packageFile } from "../../../base/package.js";
import type { Ranks } from "../../claim/splits.js";
import type { Scan } from "./scan.js";
import runTask, { type Task, type TaskResult } from "./worker.js";

const WORKER = packageFile("dist/proof/methods/exhaustive/worker.js");

/** Long enough to hide the cost of a message, short enough for prompt progress and checkpoints. */
const TASK_MILLISECONDS = 100;
/** Tasks under way or queued for each thread. Results are taken in order, so one slow task must not idle the rest. */
const WINDOW = 4;

export interface Schedule {
  /** 0 runs the tasks on the calling thread, for work that takes less time than starting another. */
  readonly threads: number;
  /** The size of the first tasks, and the least; later ones follow the measured rate. */
  readonly grain: bigint;
  readonly signal?: AbortSignal;
}

interface Runner {
  run(task: Task): Promise<TaskResult>;
  close(): Promise<void>;
}

function callingThread(): Runner {
  let closed = false;
  return {
    async run(task) {
      await setImmediate(); // Lets signals and timers in between tasks.
      if (closed) throw new Error("the run has ended");
      return runTask(task);
    },
    close() {
      closed = true;
      return Promise.resolve();
    },
  };
}

async function threadPool(threads: number, onFault: (error: unknown) => void): Promise<Runner> {
  const { Piscina } = await import("piscina");
  const pool = new Piscina<Task, TaskResult>({
    filename: WORKER.href,
    minThreads: threads,
    maxThreads: threads,
    // Tables live outside the heap, and a small nursery saves each thread some 30 MB.
    resourceLimits: { maxYoungGenerationSizeMb: 8 },
  });
  pool.on("error", onFault);
  return { run: (task) => pool.run(task), close: () => pool.destroy() };
}

export async function* scansOf(
  { cost, k, ranks }: Task,
  { threads, grain, signal }: Schedule,
): AsyncGenerator<{ scan: Scan; ranks: Ranks }> {
  signal?.throwIfAborted();
  // An abort or a fault outside any task ends the wait for the current one.
  const faults = new AbortController();
  const onAbort = (): void => faults.abort(signal?.reason);
  signal?.addEventListener("abort", onAbort);
  const runner = threads === 0 ? callingThread() : await threadPool(threads, (error) => faults.abort(error));
  const window = Math.max(1, WINDOW * threads);
  const pending: { ranks: Ranks; result: Promise<TaskResult> }[] = [];
  let [next, size] = [ranks.start, grain];

  try {
    for (;;) {
      while (pending.length < window && next < ranks.end) {
        // Towards the end tasks shrink, so that the threads finish together.
        const share = (ranks.end - next) / BigInt(window);
        const end = least(ranks.end, next + most(grain, least(size, share)));
        const task = { cost: { ...cost, syntax: undefined }, k, ranks: { start: next, end } };
        const result = runner.run(task);
        result.catch(() => undefined); // Seen when its turn comes, or moot once the run has ended.
        pending.push({ ranks: task.ranks, result });
        next = end;
      }
      const oldest = pending.shift();
      if (!oldest) return;
      const { scan, milliseconds } = await unlessAborted(oldest.result, faults.signal);
      const done = Number(oldest.ranks.end - oldest.ranks.start);
      size = BigInt(Math.ceil(done * Math.min(8, TASK_MILLISECONDS / milliseconds)));
      yield { scan, ranks: oldest.ranks };
    }
  } finally {
    signal?.removeEventListener("abort", onAbort);
    await runner.close();
  }
}

const least = (a: bigint, b: bigint): bigint => (a < b ? a : b);
const most = (a: bigint, b: bigint): bigint => (a > b ? a : b);

function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  signal.throwIfAborted();
  return new Promise((resolve, reject) => {
    const onAbort = (): void => reject(signal.reason as Error);
    signal.addEventListener("abort", onAbort);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", onAbort));
  });
}
