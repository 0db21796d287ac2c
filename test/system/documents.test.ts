import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { listing, match } from "../../src/index";
import {
  BY_THEOREM,
  FOUR_POINTS,
  OF_VERSION_3,
  UNDECIDED,
  WITH_CASES,
  WITH_MULTIPLIER,
  WITH_SQUARES,
} from "../support/costs";
import { fileWith, ROOT, scratch, succeed } from "../support/run";
import { IN_THE_MANUAL } from "../support/manual";

const textOf = async (options) => [...(await listing(options)).text].join("");

/** Compiles a document, requires that no box is overfull, and returns its log and the text of its pages. */
function compiled(source, runs = 1) {
  const cwd = scratch();
  writeFileSync(join(cwd, "main.tex"), source);
  for (let run = 0; run < runs; run++) {
    succeed("pdflatex", ["-interaction=batchmode", "-halt-on-error", "-no-shell-escape", "main.tex"], { cwd });
  }
  const log = readFileSync(join(cwd, "main.log"), "latin1");
  expect(log.match(/^(Overfull|Missing character|LaTeX Warning: There were).*/gm)).toBeNull();
  const pdf = join(cwd, "main.pdf");
  return { log, pdf, text: succeed("pdftotext", [pdf, "-"]) };
}

/** The pages on which an "=" has nothing beside it in its column. The text of a PDF does not keep its lines. */
function pagesWithLoneSigns(pdf) {
  const WORD = /<word xMin="(.*?)" yMin=".*?" xMax="(.*?)" yMax="(.*?)">(.*?)</g;
  succeed("pdftotext", ["-bbox", pdf, `${pdf}.html`]);
  const pages = readFileSync(`${pdf}.html`, "utf8").split("<page ");
  return pages.flatMap((page, number) => {
    const words = [...page.matchAll(WORD)].map(([, left, right, bottom, text]) => ({ left, right, bottom, text }));
    const areBeside = (one, other) =>
      one !== other &&
      Math.abs(one.bottom - other.bottom) < 5 &&
      other.left - one.right < 25 &&
      one.left - other.right < 25;
    return words.some((word) => word.text === "=" && !words.some((other) => areBeside(word, other))) ? [number] : [];
  });
}

const typeset = (source, runs) => compiled(source, runs).text;

test.each(readdirSync(join(ROOT, "proofs")).filter((name) => name.endsWith(".tex")))(
  "proofs/%s is well set",
  (name) => {
    expect(typeset(readFileSync(join(ROOT, "proofs", name), "utf8"), 2)).toMatch(/Theorem/);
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
  [{ k: "all", cost: "d^3", amsthm: true }, "Theorem 1."],
  [{ k: "all", cost: FOUR_POINTS }, "superadditive"],
  [{ k: 30, cost: "x2 − X_1", from: 1, to: 1 }, "Counterexample"],
  [UNDECIDED, "Undecided"],
])("the listing %j is well set", async (options, expected) =>
  expect(typeset(await textOf(options))).toContain(expected),
);

test.each(BY_THEOREM)("the listing of %j, by %s, is well set", async (claim) => {
  expect(typeset(await textOf(claim))).toMatch(/Proof|Counterexample/);
});

const AWKWARD = [
  { k: 3 },
  { k: 3, cost: "squared", explain: true },
  { k: 3, cost: "squared", linesOnly: true },
  { k: 5, cost: "squared", from: 120 },
  { k: 8, cost: "squared", from: 6_430 },
  { k: 16, from: 150_000_000, to: 150_000_002, explain: true },
  { k: 3, cost: "1e150*x3/7 - x1/3e40" },
  { k: 20, cost: "sqrt(d)" },
  { k: 2, cost: "sqrt(1 + d + d^2 + d^3 + d^4 + d^5 + d^6 + d^7 + d^8 + d^9)/(2 + d^5)" },
  { k: 2, cost: "-2^(d/3 + d^2/5 + d^3/7 + d^4/9 + d^5/11 + d^6/13 + d^7/15 + d^8/17)" },
  { k: 2, cost: "log(1 + log(1 + log(1 + abs(abs(d - 1) - abs(d - 2))))) + 0.123456789012345678901234567890123456789" },
  { k: "all", cost: "max(exp(d), 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20)" },
  WITH_CASES,
  UNDECIDED,
  ...[...BY_THEOREM, ...OF_VERSION_3].map(([claim]) => claim),
];

const fragmentsMade = new Map();

/** Of every claim in the manual's tables, and of the awkward ones. */
function fragmentsWith(amsthm) {
  async function make() {
    const texts = [];
    for (const claim of [...IN_THE_MANUAL, ...AWKWARD]) texts.push(await textOf({ ...claim, amsthm, fragment: true }));
    return texts;
  }
  if (!fragmentsMade.has(amsthm)) fragmentsMade.set(amsthm, make());
  return fragmentsMade.get(amsthm);
}

const THEOREMS = "\\usepackage{amsthm}\\newtheorem{theorem}{Theorem}";
const SETTINGS = [
  "parindent",
  "parskip",
  "leftskip",
  "rightskip",
  "hsize",
  "tolerance",
  "emergencystretch",
  "relpenalty",
];
const SHOW_LAYOUT = `\\typeout{layout ${SETTINGS.map((name) => `\\the\\${name}`).join(",")},\\fontname\\font}\n`;

test.each(
  ["article", "amsart"].flatMap((kind) =>
    ["onecolumn", "twocolumn"].flatMap((columns) => [false, true].map((amsthm) => [kind, columns, amsthm])),
  ),
)("fragments in %s, %s, with amsthm %s, fit and leave the layout alone", async (kind, columns, amsthm) => {
  const fragments = await fragmentsWith(amsthm);
  const body = fragments.map((fragment) => SHOW_LAYOUT + fragment).join("") + SHOW_LAYOUT;
  const { log, pdf, text } = compiled(
    `\\documentclass[${columns}]{${kind}}${amsthm ? THEOREMS : ""}\\begin{document}\n${body}\\end{document}\n`,
  );
  const layouts = log.replace(/(?<=^.{79})\n/gm, "").match(/layout .*/g);
  expect(layouts).toHaveLength(fragments.length + 1);
  expect(new Set(layouts).size).toBe(1);
  expect(pagesWithLoneSigns(pdf)).toEqual([]);
  expect(text).toContain("6434)");
});

test("each claim in the manual's tables fits half a page of amsart, unless it is listed split by split", async () => {
  const fragments = (await fragmentsWith(true))
    .slice(0, IN_THE_MANUAL.length)
    .filter((text) => !text.includes("\\newline"));
  const measured = fragments.map((text) => `\\setbox0\\vbox{${text}}\\typeout{height \\the\\ht0, \\the\\textheight}\n`);
  const { log } = compiled(
    `\\documentclass{amsart}${THEOREMS}\\begin{document}\n${measured.join("")}.\\end{document}\n`,
  );
  const shares = [...log.matchAll(/^height ([\d.]+)pt, ([\d.]+)pt/gm)].map(([, height, page]) => height / page);
  expect(shares).toHaveLength(IN_THE_MANUAL.length - 3);
  expect(Math.max(...shares)).toBeLessThan(0.5);
});

test("a label can be referred to", async () => {
  const fragment = await textOf({ k: "all", cost: "d^1.5", amsthm: true, label: "thm:a_b-1", fragment: true });
  const source = `\\documentclass{amsart}${THEOREMS}\\begin{document}\n${fragment}See Theorem \\ref{thm:a_b-1}.\\end{document}\n`;
  expect(typeset(source, 2)).toContain("See Theorem 1.");
});

test.each([[["<a>"]], [["<a>", "b&c"]]])("the plot of %j is well-formed XML", (score) => {
  const svg = match("<a>,b&c\n1,5\n2,3\n4,4\n5,1\n9,9\n", { score, arms: ["]]>", "'\u0002\ud800"] }).svg();
  expect(succeed("xmllint", ["--xpath", "count(//*[local-name()='polygon'])", fileWith(svg, "plot.svg")]).trim()).toBe(
    "2",
  );
});
