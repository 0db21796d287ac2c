import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { reportPaper } from "../../src/cli/paper";
import { check, paper } from "../../src/index";
import { squaredExchange } from "../../src/paper/part-two";
import { publish } from "../../src/paper/paper";
import { captured, ROOT, scratch } from "../support/run";

test("every claim holds, and the committed files are current", async () => {
  const out = scratch();
  writeFileSync(join(out, "notes.txt"), "mine");
  const { claims, files } = await paper({ out });
  expect(claims.filter(({ holds }) => !holds)).toEqual([]);
  expect(claims.map(({ how }) => how).join()).toMatch(/20 against 14.*10 against 14/);
  expect(files).toHaveLength(43);
  for (const file of files) {
    expect(readFileSync(join(ROOT, "proofs", relative(out, file)), "utf8"), "run npm start").toBe(
      readFileSync(file, "utf8"),
    );
  }
  expect(check([out], { expect: ["abs:2..16", "squared:all"] }).ok).toBe(true);
  expect(readFileSync(join(out, "notes.txt"), "utf8")).toBe("mine");
});

test("a claim that fails is shown as failing, and nothing is written", async () => {
  const out = scratch();
  const verification = { claims: [squaredExchange(), squaredExchange(3)], files: new Map([["paper.tex", "text"]]) };
  expect(await captured(async () => reportPaper(await publish(verification, out), out))).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/Theorem 2\.2.*in Coq\nTheorem 2\.2.*FAILS/),
  });
  expect(existsSync(join(out, "paper.tex"))).toBe(false);
});
