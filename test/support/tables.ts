// A file as `match` reads it.
import { match } from "../../src/index";

/** Matches on x. Beside the report: the rows that are set aside, the notices, and the output. */
export function read(input, options = {}) {
  const notices = [];
  const matched = match(input, {
    score: "x",
    k: options.group ? undefined : 2,
    ...options,
    onNotice: (notice) => notices.push(notice),
  });
  const aside = matched.report.unmatched.filter(({ reason }) => !reason.startsWith("left over")).map(({ row }) => row);
  return { ...matched.report, aside, said: notices.join("\n"), csv: [...matched.csv()].join("") };
}
