// A matching in a few lines: cost, bound, balance, and who was left out.
import { positionsByLabel } from "../base/counting.js";
import { grouped } from "../base/wording.js";
import type { MatchReport } from "../matching/study/options.js";
import { oneLine } from "./terminal.js";

const MAX_LISTED_ROWS = 20;

/** Whole numbers in full, others to six digits or two decimals, whichever is more. */
const figure = (value: number): string =>
  String(Number.isInteger(value) ? value : Number(Math.abs(value) < 1e4 ? value.toPrecision(6) : value.toFixed(2)));
const counted = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;

export function summaryOf({ cost, optimal, lowerBound, tuples, unmatched, method, balance = [] }: MatchReport): string {
  // Rounded up, so that "at most" stays true.
  const ratio =
    lowerBound > 0 ? `, so at most ${(Math.ceil((1000 * cost) / lowerBound) / 1000).toFixed(3)} times the least` : "";
  const lines = [
    `${counted(tuples.length, "tuple")} of ${tuples[0].length}, by ${method}`,
    `cost ${figure(cost)}, lower bound ${figure(lowerBound)}${optimal ? ": optimal" : ratio}`,
    ...balance.map(({ score, means, range }) => {
      const each = means.map(({ arm, mean }) => `${arm} ${figure(mean)}`);
      return `mean ${score}: ${each.join(", ")} (range ${figure(range)})`;
    }),
  ];
  for (const [reason, places] of positionsByLabel(unmatched.map((entry) => entry.reason))) {
    const rows = places.slice(0, MAX_LISTED_ROWS).map((i) => unmatched[i].row);
    const more = places.length > rows.length ? ", … (--json lists all)" : "";
    lines.push(
      `${counted(places.length, "row")} unmatched, ${reason}: ${rows.length > 1 ? "rows" : "row"} ${rows.join(", ")}${more}`,
    );
  }
  return lines.map((line) => `${oneLine(line)}\n`).join("");
}
