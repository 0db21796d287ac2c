import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, scratch, shell } from "../support/run";

const read = (path) => readFileSync(join(ROOT, path), "utf8");

test.each([
  ["README.md", 5],
  ["docs/matching.md", 2],
  ["docs/proving.md", 2],
  ["docs/costs.md", 1],
])("the commands of %s print and draw what it shows", (page, least) => {
  const examples = [...read(page).matchAll(/^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ |```).*\n)*)/gm)];
  expect(examples.length).toBeGreaterThanOrEqual(least);
  const out = scratch();
  for (const [, command, shown] of examples) {
    const script = `{ ${command.replace(/--(out|plot) /g, '--$1 "$OUT"/')}; } 2>&1`;
    expect(shell(script, { OUT: out }).stdout, command).toBe(shown);
  }
  for (const name of readdirSync(out).filter((file) => file.endsWith(".svg"))) {
    expect(readFileSync(join(out, name), "utf8"), name).toBe(read(`docs/${name}`));
  }
});
