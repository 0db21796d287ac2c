// A Love plot: the standardised differences between groups, before and after matching.
import type { Grouping } from "./grouping.js";
import type { GroupBalance } from "./report.js";
import { axisFor, escapeXml, GREY, gridAcross, legend, type Panel } from "./svg.js";

const ROW_HEIGHT = 24;
const MAX_ROWS = 60;
/** Differences below this are commonly taken as balance. */
const THRESHOLD = 0.1;

const before = (x: number, y: number): string => `<circle cx="${x}" cy="${y}" r="5" fill="white" stroke="black"/>`;
const after = (x: number, y: number): string => `<circle cx="${x}" cy="${y}" r="4" fill="black"/>`;

function labelOf({ column, names, focal }: Grouping): string {
  if (names.length > 2) return `widest standardised difference between two groups of ${column}`;
  return `standardised mean difference, ${column}: ${focal} less ${names.find((name) => name !== focal)}`;
}

export function balancePanel(grouping: Grouping, balance: readonly GroupBalance[]): Panel {
  const known = balance.filter((row) => Number.isFinite(row.before.difference + row.after.difference));
  const rows = known.slice(0, MAX_ROWS);
  const frame = { left: 200, right: 700, top: 50, bottom: 50 + ROW_HEIGHT * Math.max(2, rows.length) };
  const guides = grouping.names.length > 2 ? [0, THRESHOLD] : [-THRESHOLD, 0, THRESHOLD];
  const axis = axisFor(
    [...guides, ...rows.flatMap((row) => [row.before.difference, row.after.difference])],
    frame.left,
    frame.right,
  );

  const lines = guides.map((guide) => {
    const dashes = guide === 0 ? "" : ' stroke-dasharray="4 4"';
    return `<path d="M${axis.place(guide)} ${frame.top}V${frame.bottom}" stroke="${GREY}"${dashes}/>`;
  });
  const marks = rows.map((row, place) => {
    const y = frame.top + ROW_HEIGHT * (place + 0.5);
    const [from, to] = [row.before, row.after].map(({ difference }) => axis.place(difference));
    const name = `<text x="${frame.left - 8}" y="${y + 4}" text-anchor="end">${escapeXml(row.name, 24)}</text>`;
    return `${name}<path d="M${from} ${y}H${to}" stroke="#aaa"/>${before(from, y)}${after(to, y)}`;
  });
  const entries = [
    { name: "before matching", mark: before },
    { name: "after matching", mark: after },
  ];
  return {
    title: rows.length < balance.length ? `Balance, ${rows.length} of ${balance.length} variables shown` : "Balance",
    height: frame.bottom + 60,
    elements: [
      ...gridAcross(axis, labelOf(grouping), frame),
      ...lines,
      ...marks,
      ...legend(undefined, entries, frame.right + 25, frame.top + 10),
    ],
  };
}
