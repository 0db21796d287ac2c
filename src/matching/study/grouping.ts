// The groups of a study, and which of them is focal.
import { positionsByLabel } from "../../base/counting.js";
import { InputError } from "../../base/errors.js";
import { counted, type Notice, quoted } from "../../base/wording.js";
import { labelMeant } from "../table/labels.js";
import { type StudyDesign } from "./design.js";

const MAX_LISTED = 8;
/** Of two groups of one size, such a label is the focal one. */
const TREATED = /^(1|true|yes|y|treat(ed|ment)?|cases?|exposed)$/i;

/** The reason, by row. */
type Excluded = ReadonlyMap<number, string>;

export interface Grouping {
  readonly column: string;
  /** Each row's label. */
  readonly labels: readonly string[];
  /** The labels of the usable rows in order of first appearance, and those rows. */
  readonly names: readonly string[];
  readonly members: readonly (readonly number[])[];
  /** How many rows have each of those labels, usable or not. */
  readonly rows: readonly number[];
  /** As named, or else the smallest. */
  readonly focal: string;
}

function sizesOf({ names, members }: Pick<Grouping, "names" | "members">): string {
  const sizes = names.slice(0, MAX_LISTED).map((name, group) => `${quoted(name)} (${members[group].length})`);
  return sizes.join(", ") + (names.length > MAX_LISTED ? ", …" : "");
}

export const describeGroups = (grouping: Omit<Grouping, "focal">): string =>
  `column ${quoted(grouping.column)} has ${counted(grouping.names.length, "group")}: ${sizesOf(grouping)}`;

function focalOf(grouping: Omit<Grouping, "focal">, named: string | number | undefined): string {
  const { names, members } = grouping;
  if (named === undefined) {
    const least = members.reduce((size, { length }) => Math.min(size, length), Infinity);
    const smallest = names.filter((_, group) => members[group].length === least);
    return smallest.find((name) => TREATED.test(name)) ?? smallest[0];
  }
  const found = labelMeant(String(named), names);
  if (found !== undefined) return found;
  throw new InputError(`--focal ${quoted(String(named))} is no group; ${describeGroups(grouping)}`);
}

/** A group with no usable row would otherwise vanish, and the message would be about the number of groups. */
function pointOutLostGroups(
  { column, labels, names }: Omit<Grouping, "focal">,
  excluded: Excluded,
  notice: Notice,
): void {
  const usable = new Set(names);
  const lost = [...excluded.keys()].filter((row) => labels[row] !== "" && !usable.has(labels[row]));
  for (const [label, places] of [...positionsByLabel(lost.map((row) => labels[row]))].slice(0, MAX_LISTED)) {
    const reasons = new Set(places.map((place) => excluded.get(lost[place])));
    const message = `no row of group ${quoted(label)} in column ${quoted(column)} can be matched: ${[...reasons].join("; ")}`;
    if (names.length < 2) throw new InputError(message);
    notice(`warning: ${message}`);
  }
}

/** `excluded` has the subjects that cannot take part. */
export function groupingOf(
  { name: column, labels }: { readonly name: string; readonly labels: readonly string[] },
  usable: readonly number[],
  excluded: Excluded,
  design: Pick<StudyDesign, "ratio" | "focal" | "propensity">,
  notice: Notice,
): Grouping {
  const places = positionsByLabel(usable.map((row) => labels[row]));
  const names = [...places.keys()];
  const members = [...places.values()].map((own) => own.map((place) => usable[place]));
  const unusable = positionsByLabel([...excluded.keys()].map((row) => labels[row]));
  const rows = names.map((name, group) => members[group].length + (unusable.get(name)?.length ?? 0));
  const grouping = { column, labels, names, members, rows };
  pointOutLostGroups(grouping, excluded, notice);
  const forTwo = { ratio: design.ratio, focal: design.focal, propensity: design.propensity.at(0) };
  const flag = Object.entries(forTwo).find(([, value]) => value !== undefined)?.[0];
  if (flag !== undefined && places.size !== 2) {
    throw new InputError(`--${flag} needs two groups, but ${describeGroups(grouping)}`);
  }
  return { ...grouping, focal: focalOf(grouping, design.focal) };
}
