// Runs one step of the build.
import { spawnSync } from "node:child_process";

/** A step that fails ends the build. Its output goes to stderr, since `npm pack --json` and `npm start` own stdout. */
export function run(command, args, options) {
  const { status, error } = spawnSync(command, args, { stdio: ["ignore", 2, 2], ...options });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}
