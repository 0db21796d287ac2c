// The command line in this process, which spares a test the start of another.
import { reportFailure } from "../../src/cli/failure";
import { runCommandLine } from "../../src/cli/run";
import { captured } from "./run";

export const kmatchHere = (words) => captured(() => runCommandLine(words.map(String)).catch(reportFailure));
