#!/usr/bin/env node
// The kmatch command.
import { EXIT } from "./command.js";
import { keepPipesBlocking } from "./pipes.js";
import { reportFailure, runCommandLine } from "./run.js";

keepPipesBlocking();
// Node's own code for an uncaught error is 1, which here means "refuted".
process.on("uncaughtException", (error) => process.exit(reportFailure(error)));
// Stands if the event loop runs dry before the command has finished.
process.exitCode = EXIT.fault;
process.exitCode = await runCommandLine(process.argv.slice(2)).catch(reportFailure);
