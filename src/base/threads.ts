// A pool of threads that all run one function. The libraries for this add a tenth of a second to every run, which is
// more than a short run's own work.
import { parentPort, Worker } from "node:worker_threads";

export interface Pool<Task, Result> {
  run(task: Task): Promise<Result>;
  close(): Promise<void>;
}

type Reply<Result> = { readonly result: Result } | { readonly error: unknown };

interface Job<Task, Result> {
  readonly task: Task;
  readonly resolve: (result: Result) => void;
  readonly reject: (error: unknown) => void;
}

interface Thread<Task, Result> {
  readonly worker: Worker;
  /** It answers in this order. */
  readonly jobs: Job<Task, Result>[];
}

/** One at work and one waiting, so that a thread never idles while its answer travels. */
const JOBS_PER_THREAD = 2;

/** A small nursery saves each thread some 30 MB, and a small code range address space. */
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 4, codeRangeSizeMb: 32 };

/** `file` calls `serve`. If a thread dies, its jobs fail and `onFault` is told. */
export function startPool<Task, Result>(
  file: URL,
  size: number,
  onFault: (error: unknown) => void,
): Pool<Task, Result> {
  const queue: Job<Task, Result>[] = [];
  let isClosed = false;

  function give(thread: Thread<Task, Result>, job: Job<Task, Result>): void {
    thread.jobs.push(job);
    thread.worker.postMessage(job.task);
  }

  function startThread(): Thread<Task, Result> {
    // The caller's own flags, such as --input-type or a loader, are not for these threads.
    const worker = new Worker(file, { execArgv: [], resourceLimits: RESOURCE_LIMITS });
    const thread: Thread<Task, Result> = { worker, jobs: [] };
    const fail = (error: unknown): void => {
      if (isClosed) return;
      for (const job of thread.jobs.splice(0)) job.reject(error);
      onFault(error);
    };
    worker.on("error", fail);
    worker.on("exit", (code) => fail(new Error(`a worker exited with code ${code}`)));
    worker.on("message", (reply: Reply<Result>) => {
      const finished = thread.jobs.shift();
      const next = queue.shift();
      if (next) give(thread, next);
      if ("error" in reply) finished?.reject(reply.error);
      else finished?.resolve(reply.result);
    });
    return thread;
  }

  const threads = Array.from({ length: size }, startThread);
  return {
    run: (task) =>
      new Promise((resolve, reject) => {
        const idlest = threads.reduce((best, thread) => (thread.jobs.length < best.jobs.length ? thread : best));
        if (idlest.jobs.length < JOBS_PER_THREAD) give(idlest, { task, resolve, reject });
        else queue.push({ task, resolve, reject });
      }),
    async close() {
      isClosed = true;
      await Promise.all(threads.map(({ worker }) => worker.terminate()));
    },
  };
}

/** Makes this thread one of a pool. It takes its tasks one at a time, in the order given. */
export function serve<Task, Result>(work: (task: Task) => Result | Promise<Result>): void {
  async function answer(task: Task): Promise<void> {
    try {
      parentPort?.postMessage({ result: await work(task) } satisfies Reply<Result>);
    } catch (error) {
      parentPort?.postMessage({ error } satisfies Reply<Result>);
    }
  }
  let previous = Promise.resolve();
  parentPort?.on("message", (task: Task) => {
    previous = previous.then(() => answer(task));
  });
}

/** The result of `work`, unless the signal comes first. */
export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  signal.throwIfAborted();
  return new Promise((resolve, reject) => {
    const onAbort = (): void => reject(signal.reason as Error);
    signal.addEventListener("abort", onAbort);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", onAbort));
  });
}
