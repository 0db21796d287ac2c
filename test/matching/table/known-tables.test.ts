// The reader on generated tables whose truth is known. `npm run bench -- rows` has the rates on 10,000 others.
import { expect, test } from "vitest";
import { rowMistakes } from "../../../scripts/bench/row-rates.js";
import { range } from "../../../src/base/counting";
import { match } from "../../../src/index";

const SEEDS = range(1, 800);

test("no subject is set aside, and no telling summary is matched in silence", () => {
  const { subjectAside, summaryMissed, refused } = rowMistakes(match, SEEDS);
  expect([subjectAside.seeds, summaryMissed.seeds, refused.seeds]).toEqual([[], [], []]);
  expect(summaryMissed.chances).toBeGreaterThan(SEEDS.length);
});

test("the rates show a reader that takes every row, and one that drops the first", () => {
  const taking = (rows) => (text, options) => match(text, { ...options, rows: rows(text) });
  const filledRows = (text) => text.split("\n").filter(Boolean).length - 1;
  const everyRow = taking(() => "all");
  const fromSecond = taking((text) => `2..${filledRows(text)}`);
  expect(rowMistakes(everyRow, SEEDS.slice(0, 30)).summaryMissed.seeds).not.toEqual([]);
  expect(rowMistakes(fromSecond, SEEDS.slice(0, 30)).subjectAside.seeds).not.toEqual([]);
});

test("a score of 1 is not taken for a coefficient of variation of 0.58", () => {
  const notices = [];
  const rows = range(1, 1_000).map((score) => `c${score},${score}\n`);
  match(`id,x\n${rows.join("")}`, { score: "x", k: 2, onNotice: (notice) => notices.push(notice) });
  expect(notices).toEqual([]);
});
