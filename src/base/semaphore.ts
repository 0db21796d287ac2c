// A counting semaphore, whose callers are served in order and can be aborted while they wait.
import { unlessAborted } from "./signals.js";

/** Waits for a place, and returns the function that gives it up. */
export type TakePlace = (signal?: AbortSignal) => Promise<() => void>;

export function semaphore(places: number): TakePlace {
  const waiting: (() => void)[] = [];
  let free = places;

  function giveUp(): void {
    const next = waiting.shift();
    if (next) next();
    else free += 1;
  }

  return async (signal) => {
    if (free > 0) {
      free -= 1;
      return giveUp;
    }
    const turn = new Promise<void>((resolve) => waiting.push(resolve));
    try {
      await unlessAborted(turn, signal);
      return giveUp;
    } catch (error) {
      void turn.then(giveUp);
      throw error;
    }
  };
}
