import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { listing, match } from "../../src/index";
import { BY_THEOREM, FOUR_POINTS, UNDECIDED, WITH_CASES, WITH_MULTIPLIER, WITH_SQUARES } from "../support/costs";
import { fileWith, ROOT, scratch, succeed } from "../support/run";

const textOf = async (options) => [...(await listing(options)).text].join("");

/** Compiles a document, requires that no box is overfull, and returns the text of its pages. */
function typeset(source) {
  const cwd = scratch();
  writeFileSync(join(cwd, "main.tex"), source);
  succeed("pdflatex", ["-interaction=batchmode", "-halt-on-error", "-no-shell-escape", "main.tex"], { cwd });
  expect(readFileSync(join(cwd, "main.log"), "latin1").match(/^(Overfull|Missing character).*/gm)).toBeNull();
  return succeed("pdftotext", ["main.pdf", "-"], { cwd });
}

test.each(readdirSync(join(ROOT, "proofs")).filter((name) => name.endsWith(".tex")))(
  "proofs/%s is well set",
  (name) => {
    expect(typeset(readFileSync(join(ROOT, "proofs", name), "utf8"))).toMatch(/Theorem/);
  },
);

test.each([
  [{ k: 8 }, "6434)"],
  [{ k: 8, cost: "squared", explain: true }, "6434)"],
  [{ k: 16, from: 150_000_000, to: 150_000_050, explain: true }, "150000050)"],
  [{ k: 16, cost: "squared", from: 300_540_150, explain: true }, "300540194)"],
  [{ k: 200, cost: "squared", from: 5, to: 6 }, "6)"],
  [{ k: 3, cost: "1e150*x3/7 - x1/3e40" }, "9)"],
  [{ k: 4, cost: "d^4" }, "34)"],
  [{ k: 4, cost: "d^4 - 2*d^3 + 2*d^2" }, "34)"],
  [WITH_CASES, "2)"],
  [WITH_SQUARES, "34)"],
  [WITH_MULTIPLIER, "9)"],
  [{ k: "all", cost: "d^3" }, "Sturm"],
  [{ k: "all", cost: FOUR_POINTS }, "2)"],
  [{ k: 30, cost: "x2 − X_1", from: 1, to: 1 }, "Counterexample"],
  [UNDECIDED, "Undecided"],
])("the listing %j is well set", async (options, expected) =>
  expect(typeset(await textOf(options))).toContain(expected),
);

test.each(BY_THEOREM)("the listing of %j, by %s, is well set", async (claim) => {
  expect(typeset(await textOf(claim))).toMatch(/Proof|Counterexample/);
});

test("fragments need no package, and fit a narrow page", async () => {
  const fragments = [
    await textOf({ k: 8, cost: "squared", from: 6_400, fragment: true }),
    await textOf({ k: "all", fragment: true }),
  ];
  expect(typeset(`\\documentclass{article}\\begin{document}\n${fragments.join("")}\\end{document}\n`)).toContain(
    "6434)",
  );
});

test.each([[["<a>"]], [["<a>", "b&c"]]])("the plot of %j is well-formed XML", (score) => {
  const svg = match("<a>,b&c\n1,5\n2,3\n4,4\n5,1\n9,9\n", { score, arms: ["]]>", "'\u0002\ud800"] }).svg();
  expect(succeed("xmllint", ["--xpath", "count(//*[local-name()='polygon'])", fileWith(svg, "plot.svg")]).trim()).toBe(
    "2",
  );
});
