// Whether a row's score is a given statistic of the block above it, of all the subjects, or of one group of them.
import { positionsByLabel } from "../../base/counting.js";
import { isStatisticOf, readingsOf, type Statistic } from "./summary-statistics.js";

/** A column with more different values than this sorts no subjects into groups. */
const MAX_GROUPS = 12;
/** Cells that may be read for figures other than that of the block above, so that a long file stays quick. */
const MAX_WORK = 5e6;

type Rows = readonly (readonly string[])[];

export interface Scope {
  /** All subjects above the row, or at the top of the table those below it. */
  readonly subjects: readonly number[];
  /** Where among them the block since the last empty row or summary begins. */
  readonly blockStart: number;
}

/** The subjects by each column of categories, or of names such as c1, c2, t1, t2. */
function groupsAmong(rows: Rows, subjects: readonly number[], measured: readonly number[]): number[][] {
  const columns = [...rows[0].keys()].filter((column) => !measured.includes(column));
  const labellings = columns.flatMap((column) => {
    const labels = subjects.map((row) => rows[row][column].trim());
    return [labels, labels.map((label) => label.replace(/\d+$/, ""))];
  });
  return labellings.flatMap((labels) => {
    const groups = [...positionsByLabel(labels).values()];
    return groups.length > MAX_GROUPS ? [] : groups.map((places) => places.map((place) => subjects[place]));
  });
}

export type FigureTest = (row: number, statistic: Statistic, scope: Scope, byGroups: boolean) => boolean;

/** The test looks at the block, at all the subjects, and with `byGroups` at each group of them, in any measured column. */
export function figureTestOf(rows: Rows, measured: readonly number[]): FigureTest {
  let work = 0;
  return (row, statistic, { subjects: all, blockStart }, byGroups) => {
    const holdsOf = (subjects: readonly number[]): boolean => {
      work += subjects.length;
      return measured.some((column) =>
        isStatisticOf(statistic, rows[row][column], readingsOf(subjects.map((subject) => rows[subject][column]))),
      );
    };
    if (work > MAX_WORK + 20 * rows.length) return false;
    if (holdsOf(all.slice(blockStart)) || (work < MAX_WORK && blockStart > 0 && holdsOf(all))) return true;
    return byGroups && work < MAX_WORK && groupsAmong(rows, all, measured).some(holdsOf);
  };
}
