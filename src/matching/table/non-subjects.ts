// Finds the rows that are no subjects: summaries, notes, lines of units and second headers. All evidence is weighed here.
import { range } from "../../base/counting.js";
import { quoted } from "../../base/wording.js";
import { bestFigure, isAtTop, MAX_SUMMARY_ROWS, samplesIn, type Scan, SMALL_TABLE } from "./row-figures.js";
import { type Body, isLikeOthers, isMarked, type Marks, marksIn } from "./row-marks.js";
import { type Figure, isFarOut, type Sample } from "./summary-figures.js";
import { isUsual, TOTAL } from "./summary-statistics.js";

const WARNED_FROM = 3;
const ASIDE_FROM = 7;
const WEIGHTS = {
  figure: { common: 1, rare: 2, inTwoColumns: 3, veryRare: 4, named: 2 },
  word: { remark: 1, plain: 2, telling: 3, striking: 4 },
  identifier: { numbered: -1, like: -1, odd: 1, unlike: 2 },
  place: { edge: 1, afterGap: 1, afterSummary: 1, closingAfterSummary: 4 },
  text: { plain: 5, odd: 6 },
  formula: { running: 3, single: 7 },
  secondHeader: 4,
};
/** How often a subject has such a figure by chance, at most. */
const CHANCES = { common: 0.2, rare: 5e-3, veryRare: 1e-3 };
export const HEADERS = { repeated: "a repeated header", second: "a second header row", units: "a line of units" };

interface Evidence {
  readonly weight: number;
  /** What the row is if it is set aside, and what is said of it if not. */
  readonly kind?: string;
  readonly doubt?: string;
}

interface Place {
  /** True if only suspects follow it before an empty row or the end. */
  readonly closes: boolean;
  readonly isAtEdge: boolean;
  /** What stands above it, if it does not look like the first subject of a new block. */
  readonly after?: "summary" | "doubt";
}

const isClear = ({ isInMost, chance }: Figure): boolean => isInMost || chance < 2 * CHANCES.rare;

function placeOf(scan: Scan, row: number, samples: readonly Sample[][]): Place {
  const { body, aside, doubts, marksOf } = scan;
  function isSuspect(other: number): boolean {
    const marks = marksOf(other);
    if (isMarked(marks) || marks.identifier === "odd" || isFarOut(samples.at(0) ?? [], other)) return true;
    const figure = bestFigure(samples, other, marks);
    if (!figure || isLikeOthers(marks)) return figure !== undefined && figure.chance < CHANCES.rare;
    return isClear(figure) && (!isAtTop(scan) || figure.chance < 1);
  }
  const isEnd = (other: number): boolean => other === body.rows.length || body.afterGaps.has(other);
  let end = row + 1;
  while (!isEnd(end) && end <= row + MAX_SUMMARY_ROWS && isSuspect(end)) end += 1;
  const closes = isEnd(end);
  const areAllMarked = (): boolean => range(row, end - 1).every((other) => isMarked(marksOf(other)));
  const goesOn = body.afterGaps.has(row) ? closes && areAllMarked() : closes || isSuspect(row);
  const above = aside.get(row - 1);
  if (goesOn && above && !Object.values(HEADERS).includes(above)) return { closes, isAtEdge: closes, after: "summary" };
  return { closes, isAtEdge: closes || isAtTop(scan), after: goesOn && doubts.has(row - 1) ? "doubt" : undefined };
}

function ofFigure(
  { body, marksOf }: Scan,
  row: number,
  marks: Marks,
  place: Place,
  samples: readonly Sample[][],
): Evidence[] {
  const figure = bestFigure(samples, row, marks);
  const isSingledOut = isMarked(marks) || place.after === "summary";
  if (!figure || !(isSingledOut || figure.isInMost || figure.chance < CHANCES.common)) return [];
  // Another statistic in the next row makes chance less likely. Amid the subjects, any row could have been the one.
  const next = isMarked(marks) || row + 1 === body.rows.length ? undefined : bestFigure(samples, row + 1, {});
  const ofNext = next && next.statistic !== figure.statistic ? Math.min(1, next.chance) : 1;
  const chance = figure.chance * ofNext * (isSingledOut || place.isAtEdge ? 1 : body.rows.length);
  const isDouble = (figure.isInMost && (isSingledOut || place.closes)) || chance < 2 * CHANCES.rare;
  const weight = Math.max(
    WEIGHTS.figure.common,
    chance < CHANCES.rare || (figure.statistic === TOTAL && figure.isInMost) ? WEIGHTS.figure.rare : 0,
    figure.columns.length > 1 && isDouble ? WEIGHTS.figure.inTwoColumns : 0,
    chance < CHANCES.veryRare ? WEIGHTS.figure.veryRare : 0,
  );
  // Someone called Max may well have the greatest score.
  const opensFooter = marks.identifier === "unlike" && row + 1 < body.rows.length && marksOf(row + 1).word;
  const standsApart = place.after || body.afterGaps.has(row) || opensFooter;
  const mayBeName = figure.statistic.isAmbiguous && chance > CHANCES.rare && !standsApart;
  const isNamed =
    figure.statistic === marks.word?.statistic && marks.word.force !== "remark" && isClear(figure) && !mayBeName;
  const doubt = `has the ${figure.statistic.name} of other rows in column ${quoted(body.header[figure.columns[0]])}`;
  return [{ weight: weight + (isNamed ? WEIGHTS.figure.named : 0), doubt }];
}

function ofMarks(scan: Scan, row: number, marks: Marks, { closes }: Place): Evidence[] {
  const { word, text, isSecondHeader } = marks;
  const { formulas, rows } = scan.body;
  const evidence: Evidence[] = [];
  if (isSecondHeader) evidence.push({ weight: WEIGHTS.secondHeader, kind: HEADERS.second, doubt: "may be a header" });
  if (text && isAtTop(scan)) evidence.push({ weight: WEIGHTS.text[text], kind: HEADERS.units });
  else if (text && closes) evidence.push({ weight: WEIGHTS.text[text], kind: "a note" });
  // A formula from the second row on, such as a running total, makes scores.
  const isRunning = scan.kept.length === 1 || formulas.has(scan.kept.at(-1) ?? -1);
  if (formulas.has(row) && !(isRunning && 2 * formulas.size >= rows.length)) {
    const kind = "a formula over its own column";
    evidence.push({ weight: WEIGHTS.formula[isRunning ? "running" : "single"], kind, doubt: `has ${kind}` });
  }
  if (word) {
    const kind = isUsual(word.statistic) && word.force !== "remark" ? "a row of totals" : undefined;
    evidence.unshift({ weight: WEIGHTS.word[word.force], kind, doubt: `has the word ${quoted(word.text)}` });
  }
  return evidence;
}

function ofPlace(scan: Scan, row: number, { closes, isAtEdge, after }: Place): Evidence[] {
  const evidence: Evidence[] = isAtEdge ? [{ weight: WEIGHTS.place.edge }] : [];
  if (closes && scan.body.afterGaps.has(row)) evidence.push({ weight: WEIGHTS.place.afterGap });
  if (after !== "summary") return evidence;
  return [...evidence, { weight: WEIGHTS.place[closes && !isAtTop(scan) ? "closingAfterSummary" : "afterSummary"] }];
}

function judge(scan: Scan, row: number, samples: readonly Sample[][]): void {
  const { body, aside, doubts } = scan;
  const marks = scan.marksOf(row);
  const place = placeOf(scan, row, samples);
  const evidence = [
    ...ofMarks(scan, row, marks, place),
    ...ofFigure(scan, row, marks, place, samples),
    ...ofPlace(scan, row, place),
    { weight: marks.identifier ? WEIGHTS.identifier[marks.identifier] : 0 },
  ];
  const total = evidence.reduce((sum, { weight }) => sum + weight, 0);
  // A row that is written or numbered like a subject is at most warned of.
  const kind = evidence.find((each) => each.kind)?.kind ?? (isMarked(marks) ? "a summary row" : undefined);
  const ofAbove = place.after && `follows a row that ${place.after === "summary" ? "is" : "may be"} no subject`;
  const isDoubtful = total >= WARNED_FROM || (ofAbove !== undefined && !isLikeOthers(marks));
  const hasScore = body.measured.some((column) => !body.isMissing(body.rows[row][column]));
  if (total >= ASIDE_FROM && kind && marks.identifier !== "numbered") aside.set(row, kind);
  else if (isDoubtful && hasScore && !marks.text) {
    const own = total >= WARNED_FROM ? evidence.find((each) => each.doubt)?.doubt : undefined;
    doubts.set(row, own ?? ofAbove ?? "is not labelled like the other rows");
  }
}

/** Adds to `aside`, which holds the rows that are known to be no subjects. Returns the doubts on those that are kept. */
export function findNonSubjects(body: Body, aside: Map<number, string>): Map<number, string> {
  const { rows, afterGaps, formulas } = body;
  const scan: Scan = { body, aside, doubts: new Map(), marksOf: marksIn(body), kept: [], starts: [] };
  const { doubts, kept, starts } = scan;
  const samplesFor = samplesIn(scan);
  for (let row = 0; row < rows.length; row++) {
    const isAfterBreak = row === 0 || aside.has(row - 1) || afterGaps.has(row);
    const isNearEdge = isAfterBreak || doubts.has(row - 1) || afterGaps.has(row + 1) || row === rows.length - 1;
    const isWorthALook = rows.length <= SMALL_TABLE || isNearEdge || formulas.has(row) || isMarked(scan.marksOf(row));
    if (isWorthALook && !aside.has(row)) judge(scan, row, samplesFor(row));
    if (aside.has(row)) continue;
    if (isAfterBreak) starts.length = 0;
    if (isAfterBreak || doubts.has(row - 1)) starts.push(kept.length);
    kept.push(row);
  }
  return doubts;
}
