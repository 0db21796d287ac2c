// Every `$` example in the manual is run, in the order of its page, in a folder that looks like a clone.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, scratch, shell } from "../support/run";

const read = (path) => readFileSync(join(ROOT, path), "utf8");

const EXAMPLE = /^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ |```).*\n)*)/gm;
const DOCS = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
const PAGES = ["README.md", ...DOCS.map((name) => `docs/${name}`)];
const WITH_EXAMPLES = PAGES.filter((page) => read(page).includes("```console"));

test("the pages on commands have examples", () => {
  const onCommands = ["certificates", "costs", "files", "long-runs", "matching", "proving"];
  expect(WITH_EXAMPLES).toEqual(expect.arrayContaining(["README.md", ...onCommands.map((name) => `docs/${name}.md`)]));
});

test.each(WITH_EXAMPLES)("the commands of %s print and draw what it shows", (page) => {
  const folder = scratch();
  for (const name of ["docs", "proofs/exhaustive"]) cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  const examples = [...read(page).matchAll(EXAMPLE)];
  expect(examples).not.toEqual([]);
  for (const [, command, shown] of examples) {
    expect(shell(`cd "$FOLDER" && { ${command}; } 2>&1`, { FOLDER: folder }).stdout, command).toBe(shown);
  }
  for (const name of readdirSync(folder).filter((file) => file.endsWith(".svg"))) {
    expect(readFileSync(join(folder, name), "utf8"), name).toBe(read(`docs/${name}`));
  }
});
