// Draws a matching. On a line each tuple is a row; in space it is a polygon over the first two scores.
import { gap } from "../../base/scores.js";
import { grouped } from "../../base/wording.js";
import type { ScoreColumn } from "../table/scores.js";
import type { Subjects } from "./subjects.js";
import { axisFor, escapeXml } from "./svg.js";

const WIDTH = 900;
const HEIGHT = 600;
const FRAME = { left: 80, right: 700, top: 50, bottom: 540 };
const MAX_DRAWN = 3_000;
const MAX_LEGEND = 20;
/** Okabe and Ito's colours, which stay apart under the common kinds of colour blindness. */
const COLOURS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#56b4e9", "#f0e442", "#000000"];
const GREY = "#777";

const colourOf = (i: number): string => COLOURS[i] ?? `hsl(${(i * 137) % 360},55%,45%)`;
const cross = (x: number, y: number): string =>
  `<path transform="translate(${x} ${y})" d="M-3-3l6 6m0-6l-6 6" stroke="${GREY}" fill="none"/>`;

function radiusFor(points: number): number {
  if (points > 1_000) return 1.5;
  return points > 200 ? 2.5 : 4;
}

/** At most `most` of the items, evenly spread. */
function thinned<T>(items: readonly T[], most: number): T[] {
  const step = Math.ceil(items.length / most);
  return items.filter((_, i) => i % step === 0);
}

/** A score's values and its label. Timestamps and the like are drawn from their least, since no tick could show them. */
function scoreAxis({ name, line, scale }: ScoreColumn, rows: readonly number[]) {
  const least = rows.reduce((low, row) => (gap(line, low, row) < 0 ? row : low));
  const span = rows.reduce((most, row) => Math.max(most, gap(line, least, row)), 0);
  if (span > 0 && Math.abs(line.high[least]) > 1e5 * span) {
    return { label: `${name}, above its least`, valueOf: (row: number) => gap(line, least, row) / scale };
  }
  return { label: name, valueOf: (row: number) => line.high[row] / scale };
}

function legend(names: readonly string[], anyLeftOut: boolean): string[] {
  const x = FRAME.right + 25;
  const entries = names.slice(0, MAX_LEGEND).map((name, i) => ({
    name,
    mark: (y: number) => `<circle cx="${x}" cy="${y}" r="5" fill="${colourOf(i)}"/>`,
  }));
  if (names.length > MAX_LEGEND) entries.push({ name: `and ${names.length - MAX_LEGEND} more`, mark: () => "" });
  if (anyLeftOut) entries.push({ name: "left out", mark: (y) => cross(x, y) });
  return entries.map(({ name, mark }, i) => {
    const y = FRAME.top + 10 + 22 * i;
    return `${mark(y)}<text x="${x + 13}" y="${y + 4}">${escapeXml(name, 22)}</text>`;
  });
}

/** Position a of a tuple is drawn in the colour of arm a, or else of group a. All members are rows, from 0. */
export function plot(
  { scores, grouping }: Subjects,
  tuples: readonly (readonly number[])[],
  leftOut: readonly number[],
  arms?: readonly string[],
): string {
  const k = tuples[0].length;
  const names = arms ?? grouping?.names ?? [];
  const numbered = tuples.map((tuple, t) => ({ members: thinned(tuple, MAX_DRAWN), number: t + 1 }));
  const drawn = thinned(numbered, Math.ceil(MAX_DRAWN / k));
  const crosses = thinned(leftOut, MAX_DRAWN);
  const rows = [...drawn.flatMap(({ members }) => members), ...crosses];

  const across = scoreAxis(scores[0], rows);
  const up = scores.length > 1 ? scoreAxis(scores[1], rows) : undefined;
  const xAxis = axisFor(rows.map(across.valueOf), FRAME.left, FRAME.right);
  const heights = up ? rows.map(up.valueOf) : [crosses.length > 0 ? 0 : 0.5, tuples.length + 0.5];
  const yAxis = axisFor(heights, FRAME.bottom, FRAME.top, up ? 0 : 1);
  // On a line, those left out stand in a row 0 below the tuples.
  const at = (row: number, tuple: number): [number, number] => [
    xAxis.place(across.valueOf(row)),
    yAxis.place(up ? up.valueOf(row) : tuple),
  ];

  const radius = radiusFor(rows.length);
  const marks = drawn.map(({ members, number }) => {
    // Members stand a little apart in their row, so that equal scores do not hide each other.
    const points = members.map((row, a) => at(row, number + 0.6 * ((a + 0.5) / members.length - 0.5)));
    const [cx, cy] = [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
    const around = points.toSorted(([x, y], [u, v]) => Math.atan2(y - cy, x - cx) - Math.atan2(v - cy, u - cx));
    const dots = points.map(
      ([x, y], a) => `<circle cx="${x}" cy="${y}" r="${radius}" fill="${colourOf(names.length > 0 ? a : 0)}"/>`,
    );
    const outline = `<polygon points="${around.join(" ")}" stroke="#aaa" fill="#aaa" fill-opacity="0.15"/>`;
    return `<g><title>tuple ${number}</title>${outline}${dots.join("")}</g>`;
  });

  const title = [
    `${grouped(tuples.length)} tuple${tuples.length > 1 ? "s" : ""} of ${k}`,
    leftOut.length > 0 && `${grouped(leftOut.length)} left out`,
    scores.length > 2 && `2 of ${scores.length} scores shown`,
    (drawn.length < tuples.length || crosses.length < leftOut.length) && "an even sample drawn",
  ]
    .filter(Boolean)
    .join(", ");
  const { left, right, top, bottom } = FRAME;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="13" role="img">`,
    `<title>${title}</title><rect width="${WIDTH}" height="${HEIGHT}" fill="white"/>`,
    `<text x="${left}" y="${top - 18}" font-size="16">${title}</text>`,
    ...xAxis.ticks.map((tick) => {
      const x = xAxis.place(tick);
      return `<path d="M${x} ${top}V${bottom}" stroke="#eee"/><text x="${x}" y="${bottom + 18}" text-anchor="middle">${tick}</text>`;
    }),
    ...yAxis.ticks
      .filter((tick) => up ?? tick > 0)
      .map((tick) => {
        const y = yAxis.place(tick);
        return `<path d="M${left} ${y}H${right}" stroke="#eee"/><text x="${left - 8}" y="${y + 4}" text-anchor="end">${tick}</text>`;
      }),
    `<path d="M${left} ${top}V${bottom}H${right}" stroke="${GREY}" fill="none"/>`,
    `<text x="${(left + right) / 2}" y="${bottom + 44}" text-anchor="middle">${escapeXml(across.label)}</text>`,
    `<text transform="translate(20 ${(top + bottom) / 2}) rotate(-90)" text-anchor="middle">${escapeXml(up?.label ?? "tuple")}</text>`,
    ...crosses.map((row) => cross(...at(row, 0))),
    ...marks,
    ...legend(names, crosses.length > 0),
    "</svg>\n",
  ].join("\n");
}
