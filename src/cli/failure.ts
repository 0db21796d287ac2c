// From whatever happens in a command to the exit code of the process.
import { InputError, messageOf, WriteError } from "../base/errors.js";
import { EXIT } from "./command.js";
import { keepPipesBlocking } from "./pipes.js";
import { Interrupted, warn } from "./terminal.js";

/** Says what went wrong, and returns the exit code for it. */
export function reportFailure(error: unknown): number {
  if (error instanceof Interrupted) return error.code;
  const message = messageOf(error);
  const isExpected = error instanceof InputError || error instanceof WriteError;
  warn(isExpected ? message : `internal fault: ${message}`);
  return error instanceof InputError ? EXIT.usage : EXIT.fault;
}

/** `run` gets the words of the command line, and returns the exit code. */
export async function runAsProcess(run: (words: readonly string[]) => Promise<number>): Promise<void> {
  keepPipesBlocking();
  // Node's own code for an uncaught error is 1, which here means "refuted".
  process.on("uncaughtException", (error) => process.exit(reportFailure(error)));
  // Stands if the event loop runs dry before the command has finished.
  process.exitCode = EXIT.fault;
  process.exitCode = await run(process.argv.slice(2)).catch(reportFailure);
}
