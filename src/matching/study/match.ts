// Matches the subjects of a CSV file.
import { InputError } from "../../base/errors.js";
import { accurateSum } from "../../base/sums.js";
import { grouped } from "../../base/wording.js";
import { requireTupleSize } from "../solve/solve.js";
import { quoted, readTable } from "../table/table.js";
import { alignStrata, balanceOf } from "./balance.js";
import { type MatchFileOptions, type MatchReport, namesIn, requireConsistent } from "./options.js";
import { matchedCsv } from "./output.js";
import { plot } from "./plot.js";
import { matchStratum, offsetsOf } from "./stratum.js";
import { readSubjects, type Subjects } from "./subjects.js";

export interface MatchedFile {
  readonly report: MatchReport;
  /**
   * The input's rows with `tuple` and `arm` appended, piece by piece. With `forFile`, text that came in anything but
   * plain UTF-8 and needs more than ASCII starts with a byte-order mark, without which Excel would garble it.
   */
  csv(options?: { readonly forFile?: boolean }): Iterable<string>;
  /** A drawing of the tuples and the arms. */
  svg(): string;
}

function tupleSize({ grouping }: Subjects, { k, arms, group = "" }: MatchFileOptions): number {
  const asked = k ?? arms?.length;
  if (!grouping) return requireTupleSize({ k: asked ?? 0 });
  const size = requireTupleSize({ groups: grouping.names.map(() => []) });
  if (asked === undefined || asked === size) return size;
  throw new InputError(`column ${quoted(group)} has ${size} groups, so a tuple has ${size} members, not ${asked}`);
}

/** `input` is the file's bytes, or its text. */
export function match(input: Uint8Array | string, options: MatchFileOptions): MatchedFile {
  requireConsistent(options);
  const { arms, assign, seed, onNotice } = options;
  const wanted = [options.score, options.group, options.by].flatMap(namesIn);
  const table = readTable(input, wanted, options, (message) => onNotice?.(message));
  const subjects = readSubjects(table, options);
  const { scores, excluded } = subjects;
  const usable = [...subjects.strata.values()].flat();
  if (usable.length === 0) throw new InputError(`no row can be matched; the first has ${excluded.get(0)}`);
  const k = tupleSize(subjects, options);
  if (assign === "random" && seed === undefined) {
    onNotice?.("the arms are drawn with seed 0; choose your own with --seed");
  }

  const strata = [...subjects.strata].map(([name, rows]) => matchStratum(subjects, name, rows, k, options));
  const filled = strata.filter(({ tuples }) => tuples.length > 0);
  if (filled.length === 0) {
    throw new InputError(`the ${grouped(usable.length)} usable rows make no tuple: for the first, ${strata[0].reason}`);
  }
  const parts = filled.map(({ tuples }) => tuples);
  const align = arms && assign !== "random" && parts.length > 1;
  const tuples = align ? alignStrata(parts, scores.length, offsetsOf(scores, usable, options)) : parts.flat();

  const reasons = [
    ...excluded,
    ...strata.flatMap(({ unmatched, reason }) => unmatched.map((row) => [row, reason] as const)),
  ];
  const report = {
    cost: accurateSum(filled, ({ cost }) => cost),
    optimal: filled.every(({ optimal }) => optimal),
    lowerBound: accurateSum(filled, ({ lowerBound }) => lowerBound),
    tuples: tuples.map((tuple) => tuple.map((row) => row + 1)),
    unmatched: reasons.sort(([r], [s]) => r - s).map(([row, reason]) => ({ row: row + 1, reason })),
    method: [...new Set(filled.map(({ method }) => method))].join(", "),
    ...(arms && { balance: balanceOf(scores, tuples, arms) }),
  };
  const needsMark = (): boolean =>
    !table.plain &&
    [table.header, arms ?? [], ...table.rows].some((cells) => cells.some((cell) => /\P{ASCII}/u.test(cell)));
  return {
    report,
    *csv({ forFile = false } = {}) {
      if (forFile && needsMark()) yield "\ufeff";
      yield* matchedCsv(table, tuples, options);
    },
    svg: () =>
      plot(
        subjects,
        tuples,
        strata.flatMap(({ unmatched }) => unmatched),
        arms,
      ),
  };
}
