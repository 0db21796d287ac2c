import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, scratch, shell } from "../support/run";

test("the README's commands print what it shows", () => {
  const sessions = [...readFileSync(join(ROOT, "README.md"), "utf8").matchAll(/^\$ (.*)\n((?:(?!\$ |```).*\n)*)/gm)];
  expect(sessions.length).toBeGreaterThan(4);
  for (const [, command, shown] of sessions) {
    const script = `{ ${command.replace(/--out /g, '--out "$OUT"/')}; } 2>&1`;
    expect(shell(script, { OUT: scratch() }).stdout, command).toBe(shown);
  }
});
