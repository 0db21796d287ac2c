// The groups of a study, and which of them is focal.
import { positionsByLabel } from "../../base/counting.js";
import { InputError } from "../../base/errors.js";
import { counted, quoted } from "../../base/wording.js";
import { type MatchFileOptions, namesIn } from "./options.js";

const MAX_LISTED = 8;
/** Of two groups of one size, such a label is the focal one. */
const TREATED = /^(1|true|yes|y|treat(ed|ment)?|cases?|exposed)$/i;

export interface Grouping {
  readonly column: string;
  /** Each row's label. */
  readonly labels: readonly string[];
  /** The labels of the usable rows in order of first appearance, and those rows. */
  readonly names: readonly string[];
  readonly members: readonly (readonly number[])[];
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
  const typed = String(named).trim().normalize();
  const alike = names.filter(
    (name) => name.toLowerCase() === typed.toLowerCase() || Number(name) === Number(typed || NaN),
  );
  const found = names.find((name) => name === typed) ?? (alike.length === 1 ? alike[0] : undefined);
  if (found !== undefined) return found;
  throw new InputError(`--focal ${quoted(String(named))} is no group; ${describeGroups(grouping)}`);
}

export function groupingOf(
  column: string,
  labels: readonly string[],
  usable: readonly number[],
  options: MatchFileOptions,
): Grouping {
  const places = positionsByLabel(usable.map((row) => labels[row]));
  const members = [...places.values()].map((own) => own.map((place) => usable[place]));
  const grouping = { column, labels, names: [...places.keys()], members };
  const forTwo = { ratio: options.ratio, focal: options.focal, propensity: namesIn(options.propensity).at(0) };
  const flag = Object.entries(forTwo).find(([, value]) => value !== undefined)?.[0];
  if (flag !== undefined && places.size !== 2) {
    throw new InputError(`--${flag} needs two groups, but ${describeGroups(grouping)}`);
  }
  return { ...grouping, focal: focalOf(grouping, options.focal) };
}
