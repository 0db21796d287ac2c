// Loaded into a measured process: prints its peak memory in kB as it exits.
import { existsSync, readFileSync } from "node:fs";
import { isMainThread } from "node:worker_threads";

const STATUS = "/proc/self/status";

/** On Linux, maxRSS starts from the size of the parent, which here may be the larger process. VmHWM starts afresh. */
const peak = () =>
  existsSync(STATUS) ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"))[1] : process.resourceUsage().maxRSS;

if (isMainThread) process.on("exit", () => console.error(`\npeak ${peak()}`));
