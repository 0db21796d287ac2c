// A Piscina pool whose threads all run one function. Piscina is loaded only when a pool is started.

export interface Pool<Task, Result> {
  run(task: Task): Promise<Result>;
  close(): Promise<void>;
}

/** One at work and one waiting, so that a thread never idles while its answer travels. */
const TASKS_PER_THREAD = 2;

/** A small nursery saves each thread some 30 MB, and a small code range address space. */
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 4, codeRangeSizeMb: 32 };

/**
 * Starts `size` threads on the default export of `file`. If a thread dies its tasks fail, and if it had none `onFault`
 * is told. The queue has no bound, so the caller keeps a window of its own.
 */
export async function startPool<Task, Result>(
  file: URL,
  size: number,
  onFault: (error: unknown) => void,
): Promise<Pool<Task, Result>> {
  const { Piscina } = await import("piscina");
  const pool = new Piscina<Task, Result>({
    filename: file.href,
    minThreads: size,
    maxThreads: size,
    concurrentTasksPerWorker: TASKS_PER_THREAD,
    stricterFIFO: true,
    recordTiming: false,
    // The caller's own flags, such as --input-type or a loader, are not for these threads.
    execArgv: [],
    resourceLimits: RESOURCE_LIMITS,
  });
  pool.on("error", onFault);
  return { run: (task) => pool.run(task), close: () => pool.destroy() };
}

/** The result of `work`, unless the signal comes first. */
export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const onAbort = (): void => reject(signal.reason as Error);
    signal.addEventListener("abort", onAbort);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", onAbort));
    if (signal.aborted) onAbort();
  });
}

/** For each file, a pool of one thread that has no task. An idle thread does not keep the process alive. */
const idlePools = new Map<string, Pool<unknown, unknown>>();

/** Runs one task of synchronous work on another thread, so that an abort need not wait for it. */
export async function runAbortably<Task, Result>(file: URL, task: Task, signal: AbortSignal): Promise<Result> {
  signal.throwIfAborted();
  const idle = idlePools.get(file.href);
  idlePools.delete(file.href);
  const pool = idle ?? (await startPool(file, 1, () => undefined));
  try {
    const result = await unlessAborted(pool.run(task), signal);
    if (!idlePools.has(file.href)) idlePools.set(file.href, pool);
    return result as Result;
  } finally {
    if (idlePools.get(file.href) !== pool) await pool.close();
  }
}
