import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { reportPaper } from "../../src/cli/paper";
import { check, paper } from "../../src/index";
import { squaredExchange } from "../../src/paper/claims/part-two";
import { publish } from "../../src/paper/paper";
import { captured, ROOT, scratch } from "../support/run";
import { balancingExample, equalMeans, nestedPairing } from "../../src/paper/claims/heuristics";

test("every claim holds, and the committed files are current", async () => {
  const out = scratch();
  writeFileSync(join(out, "notes.txt"), "mine");
  const { claims, files } = await paper({ out });
  expect(claims.filter(({ holds }) => !holds)).toEqual([]);
  expect(claims.filter(({ extent }) => extent === "examples")).toEqual([]);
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

test("an example that shows nothing does not hold", () => {
  const sortedPairs = [
    [0, 1],
    [1, 3],
  ];
  const dearerPairs = [
    [0, 3],
    [1, 2],
  ];
  expect(equalMeans(sortedPairs).holds).toBe(false);
  expect(equalMeans([[1, 1]]).holds).toBe(false);
  expect(balancingExample([3, 2, 1]).row.holds).toBe(false);
  expect([sortedPairs, dearerPairs].map((pairs) => nestedPairing(pairs).row.holds)).toEqual([false, false]);
});

test("the document names only theorems that Coq has, and has the slips of the manual", () => {
  const read = (path) => readFileSync(join(ROOT, path), "utf8");
  const document = read("proofs/paper.tex");
  const coq = read("proofs/coq/_CoqProject")
    .match(/\w+\.v/g)
    .map((file) => read(`proofs/coq/${file}`))
    .join("");
  const names = document.replaceAll("\\_", "_").match(/(?<=\\(incoq|texttt)\{)[a-z]+(_[a-z]+)+(?=\})/g);
  expect(names).toEqual(expect.arrayContaining(["squared_ties", "absolute_ties", "midpoints_exact"]));
  for (const name of names) expect(coq).toContain(`Theorem ${name} :`);

  const places = [...read("docs/paper-slips.md").matchAll(/^\| (.*?) \|/gm)]
    .slice(2)
    .map(([, place]) => place.toLowerCase());
  expect([...document.matchAll(/\\item \\emph\{(.*?)\.\}/g)].map(([, place]) => place.toLowerCase())).toEqual(places);
});
