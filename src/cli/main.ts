#!/usr/bin/env node
// The kmatch command.
import { runAsProcess } from "./failure.js";
import { runCommandLine } from "./run.js";

await runAsProcess(runCommandLine);
