// How often a `match` mistakes the rows of tables whose truth is known.
import { knownTable } from "./known-tables.js";

/** What became of each row, from 0. A table that is refused has no verdicts. */
function verdictsOn(match, text) {
  const notices = [];
  try {
    const { report } = match(text, { score: "x", k: 2, onNotice: (notice) => notices.push(notice) });
    const warnings = notices.filter((notice) => notice.startsWith("warning"));
    const aside = report.unmatched.filter(({ reason }) => !reason.startsWith("left over")).map(({ row }) => row - 1);
    const warned = warnings.map((warning) => Number(/row (\d+)/.exec(warning)?.[1]) - 1);
    return { aside: new Set(aside), warned: new Set(warned) };
  } catch (error) {
    if (error.name !== "InputError") throw error;
    return undefined;
  }
}

const isTelling = ({ hasWord, rightColumns, isUnlike }) =>
  hasWord || rightColumns > 1 || (rightColumns > 0 && isUnlike);

/** For each kind of mistake, the chances to make it and the seeds of the tables in which it was made, one for each time. */
export function rowMistakes(match, seeds) {
  const kinds = ["subjectAside", "summaryMissed", "followerMissed", "onlyWarned", "cleanWarned", "refused"];
  const mistakes = Object.fromEntries(kinds.map((kind) => [kind, { chances: 0, seeds: [] }]));
  for (const seed of seeds) {
    const count = (kind, isMade) => {
      mistakes[kind].chances += 1;
      if (isMade) mistakes[kind].seeds.push(seed);
    };
    const { text, truths, plan } = knownTable(seed);
    const verdicts = verdictsOn(match, text);
    count("refused", !verdicts);
    if (!verdicts) continue;
    const { aside, warned } = verdicts;
    count(
      "subjectAside",
      truths.some(({ isSubject }, row) => isSubject && aside.has(row)),
    );
    if (plan.isClean) count("cleanWarned", warned.size > 0);
    for (const [row, truth] of truths.entries()) {
      const isMissed = !aside.has(row) && !warned.has(row);
      if (isTelling(truth) || (truth.followsSummary && isTelling(truths[row - 1]))) count("summaryMissed", isMissed);
      else if (truth.followsSummary) count("followerMissed", isMissed);
      if (truth.hasWord && truth.rightColumns > 0) count("onlyWarned", !aside.has(row));
    }
  }
  return mistakes;
}
