// Sharing standard output and standard error with other programs.

/** Node has no public way to this switch. A stream onto a file has no handle, and needs none. */
interface WithHandle {
  readonly _handle?: { setBlocking?(isBlocking: boolean): void };
}

/**
 * Node makes a pipe non-blocking when `process.stdout` or `process.stderr` is first used, as it is by every new thread.
 * That mode belongs to all who write to the pipe, so a `cat` or a compiler beside us would fail as soon as it is full.
 */
export function keepPipesBlocking(): void {
  for (const stream of [process.stdout, process.stderr]) (stream as WithHandle)._handle?.setBlocking?.(true);
}
