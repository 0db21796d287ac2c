// How a plot shows the rows that are in no tuple: a ring for one with an arm, and a cross for one that is left out.
import { scored, type Subjects } from "./subjects.js";
import { colourOf, GREY } from "./svg.js";

export interface Drawn {
  readonly subjects: Subjects;
  /** All members are rows, from 0. Position a of a tuple has arm a. */
  readonly tuples: readonly (readonly number[])[];
  /** The usable rows that are in no tuple. */
  readonly leftOut: readonly number[];
  /** The place in the list of arms of each row that has an arm and no tuple. */
  readonly loose: ReadonlyMap<number, number>;
  readonly arms?: readonly string[];
}

/** Rows that share an entry of the legend. */
export interface Outsiders {
  readonly name: string;
  readonly rows: readonly number[];
  /** Members of the focal group are drawn on top. */
  readonly isFocal?: boolean;
  /** Without a row, it is the legend's mark. */
  readonly mark: (x: number, y: number, row?: number) => string;
}

const cross = (colour: string) => (x: number, y: number) =>
  `<path transform="translate(${x} ${y})" d="M-3-3l6 6m0-6l-6 6" stroke="${colour}" fill="none"/>`;

function withArms({ subjects, loose, arms = [] }: Drawn): Outsiders {
  const names = [...new Set(arms)];
  function mark(x: number, y: number, row?: number): string {
    const colour = row === undefined ? GREY : colourOf(names.indexOf(arms[loose.get(row) ?? 0]));
    return `<circle cx="${x}" cy="${y}" r="3.5" stroke="${colour}" stroke-width="1.5" fill="none"/>`;
  }
  return { name: "an arm, but no tuple", rows: scored(subjects, loose.keys()), mark };
}

export function outsidersOf(drawn: Drawn): Outsiders[] {
  const { grouping } = drawn.subjects;
  const leftOut = drawn.leftOut.filter((row) => !drawn.loose.has(row));
  const isFocal = (row: number): boolean => grouping !== undefined && grouping.labels[row] === grouping.focal;
  const others = grouping?.names.filter((name) => name !== grouping.focal) ?? [];
  const ofOthers = others.length === 1 ? `left out, ${others[0]}` : "left out";
  const focalColour = drawn.arms ? "black" : colourOf(grouping?.names.indexOf(grouping.focal) ?? 0);
  const kinds = [
    { name: ofOthers, rows: leftOut.filter((row) => !isFocal(row)), mark: cross(GREY) },
    withArms(drawn),
    { name: `left out, ${grouping?.focal}`, rows: leftOut.filter(isFocal), mark: cross(focalColour), isFocal: true },
  ];
  return kinds.filter(({ rows }) => rows.length > 0);
}
