// The completion scripts, in interactive shells on a terminal.
import { spawn } from "node:child_process";
import { symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { CLI, scratch, until } from "../support/run";

const SHELLS = { bash: "bash --norc -i", zsh: "zsh -f -i" };

test.each(Object.entries(SHELLS))("%s completes flags and files, with no preparation", async (name, command) => {
  const cwd = scratch();
  symlinkSync(CLI, join(cwd, "kmatch"));
  writeFileSync(join(cwd, "subjects.csv"), "");
  const env = { HOME: cwd, TERM: "xterm", PATH: [cwd, process.env.PATH].join(delimiter) };
  const terminal = spawn("script", ["--quiet", "--command", command, "/dev/null"], { cwd, env });
  onTestFinished(() => void terminal.kill("SIGKILL"));
  let screen = "";
  terminal.stdout.on("data", (data) => (screen += data));
  async function type(keys, awaited) {
    screen = "";
    terminal.stdin.write(keys);
    await until(() => screen.includes(awaited));
  }

  await type(`eval "$(SHELL=${name} kmatch completion)"; echo "loaded: $?."\n`, "loaded: 0.");
  await type("kmatch match subj\t", "ects.csv");
  await type(" --score age ", "age");
  await type("--sco\t", "re");
  // Ctrl-A goes to the start of the line, which is then printed and not run.
  await type("\x01echo line:$? \n", "line:0");
  await expect.poll(() => screen).toContain("line:0 kmatch match subjects.csv --score age --score");
});
