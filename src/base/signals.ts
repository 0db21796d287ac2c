// Waiting on an AbortSignal that many calls may share. Node warns of a leak at the eleventh listener, so each has one.

const callbacksOf = new WeakMap<AbortSignal, Set<() => void>>();

function listenTo(signal: AbortSignal): Set<() => void> {
  const callbacks = new Set<() => void>();
  callbacksOf.set(signal, callbacks);
  signal.addEventListener("abort", () => callbacks.forEach((callback) => callback()), { once: true });
  return callbacks;
}

/** Calls back when the signal comes, or at once if it has. Returns the function that ends the wait. */
export function onAbort(signal: AbortSignal | undefined, callback: () => void): () => void {
  if (!signal) return () => undefined;
  const callbacks = callbacksOf.get(signal) ?? listenTo(signal);
  callbacks.add(callback);
  if (signal.aborted) callback();
  return () => void callbacks.delete(callback);
}

/** The result of `work`, unless the signal comes first. */
export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    const stopWaiting = onAbort(signal, () => reject(signal?.reason as Error));
    work.then(resolve, reject).finally(stopWaiting);
  });
}
