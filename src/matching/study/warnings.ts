// Warnings about a result that its reader could otherwise mistake: imbalance, lost focal members, too few tuples.
import { counted, grouped, type Notice, quoted } from "../../base/wording.js";
import type { StudyDesign } from "./design.js";
import type { Grouping } from "./grouping.js";
import type { MatchReport } from "./report.js";
import type { Subjects } from "./subjects.js";

/** The usual limit on a standardised mean difference, past which groups are not taken for comparable. */
const MAX_DIFFERENCE = 0.25;
const MAX_NAMED = 5;
const CONTROLS =
  /^(0|false|no|n|controls?|ctrl|untreated|unexposed|non-?cases?|placebo|comparison|reference|healthy)$/i;

function pointOutImbalance({ groupBalance = [] }: MatchReport, notice: Notice): void {
  const unbalanced = groupBalance.filter(({ after }) => Math.abs(after.difference) > MAX_DIFFERENCE);
  if (unbalanced.length === 0) return;
  const named = unbalanced
    .slice(0, MAX_NAMED)
    .map(({ name, after }) => `${quoted(name)} (${after.difference.toFixed(3)})`);
  const more = unbalanced.length > MAX_NAMED ? ` and ${unbalanced.length - MAX_NAMED} more` : "";
  notice(
    `warning: after matching, the standardised mean difference is above ${MAX_DIFFERENCE} in size for ` +
      `${named.join(", ")}${more}; a narrower --caliper trades tuples for balance`,
  );
}

function pointOutFocal({ focal, names }: Grouping, isNamed: boolean, report: MatchReport, notice: Notice): void {
  const others = names.filter((name) => name !== focal);
  if (!isNamed && others.length === 1 && CONTROLS.test(focal) && !CONTROLS.test(others[0])) {
    notice(
      `warning: the focal group is ${quoted(focal)}, as the other is no smaller, but its label is that of controls; ` +
        `--focal makes ${quoted(others[0])} focal`,
    );
  }
  const group = report.groups?.find(({ label }) => label === focal);
  const rows = group?.rows ?? 0;
  if (!group || group.matched === rows) return;
  notice(
    `warning: ${grouped(rows - group.matched)} of the ${counted(rows, "member")} of the focal group ` +
      `${quoted(focal)} stay unmatched, so the result speaks only for the other ${grouped(group.matched)}`,
  );
}

export function warnOfResult(
  { grouping }: Subjects,
  design: Pick<StudyDesign, "arms" | "assign" | "seed" | "tuples" | "focal">,
  report: MatchReport,
  notice: Notice,
): void {
  const { arms, assign, seed, tuples = 0 } = design;
  const made = report.tuples.length;
  if (assign === "random" && seed === undefined) notice("the arms are drawn with seed 0; choose your own with --seed");
  if (made < tuples) {
    const outcome = report.mostTuples === made ? "could be made" : "were found";
    notice(`--tuples asks for ${grouped(tuples)}, but only ${grouped(made)} ${outcome}`);
  }
  if (!grouping) return;
  if (arms) {
    notice(
      `the arms cut across the groups: each tuple has one member of each group of ${quoted(grouping.column)}, and deals ` +
        "them to the arms regardless of group, so the arms' means are not the groups'",
    );
  }
  pointOutFocal(grouping, design.focal !== undefined, report, notice);
  pointOutImbalance(report, notice);
}
