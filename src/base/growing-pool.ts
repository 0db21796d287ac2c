// A Piscina pool that starts threads only while it is handed a task, so that the system's refusal of one can be caught.
// Left to itself, Piscina also starts them from event handlers, and keeps the task that it was refused a thread for.
import type { Piscina, TaskQueue } from "piscina";

type Settings = Omit<NonNullable<ConstructorParameters<typeof Piscina>[0]>, "minThreads" | "maxThreads" | "taskQueue">;
type Queued = Parameters<TaskQueue["push"]>[0];

export interface GrowingPool {
  readonly piscina: Piscina;
  /** Throws at once if the system refuses a thread. The pool then knows nothing of the task. */
  submit(...call: Parameters<Piscina["run"]>): Promise<unknown>;
}

function queueOver(tasks: Queued[]): TaskQueue {
  return {
    get size() {
      return tasks.length;
    },
    push: (task) => tasks.push(task),
    unshift: (task) => tasks.unshift(task),
    shift: () => tasks.shift() ?? null,
    remove(task) {
      if (tasks.includes(task)) tasks.splice(tasks.indexOf(task), 1);
    },
  };
}

export async function growingPool(size: number, settings: Settings): Promise<GrowingPool> {
  const { Piscina } = await import("piscina");
  const queued: Queued[] = [];
  const piscina = new Piscina({ ...settings, minThreads: 0, maxThreads: size, taskQueue: queueOver(queued) });
  return {
    piscina,
    submit(...call) {
      const earlier = queued.length;
      piscina.options.maxThreads = size;
      try {
        return piscina.run(...call);
      } catch (error) {
        queued.splice(earlier);
        throw error;
      } finally {
        piscina.options.maxThreads = Math.max(1, piscina.threads.length);
      }
    },
  };
}
