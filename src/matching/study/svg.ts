// The little of SVG that a plot needs: safe text, axes with round ticks, legends and panels.

/** Users' text as XML text. Characters that XML forbids become U+FFFD. */
export function escapeXml(text: string, longest = 60): string {
  const characters = [...text];
  const shown = characters.length > longest ? `${characters.slice(0, longest - 1).join("")}…` : text;
  return shown.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd").replace(/[<>&"']/g, (c) => `&#${c.charCodeAt(0)};`);
}

export interface Axis {
  /** From a value to its place on the page. */
  readonly place: (value: number) => number;
  readonly ticks: readonly number[];
}

/** An axis that takes in `values` with a margin, laid from page coordinate `from` to `to`. */
export function axisFor(values: readonly number[], from: number, to: number, leastStep = 0): Axis {
  const least = Math.min(...values);
  const most = Math.max(...values);
  const margin = 0.04 * (most - least) || Math.max(1, Math.abs(least) / 100);
  const low = least - margin;
  const high = most + margin;
  const rough = Math.max(leastStep, (high - low) / 7);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.ceil(low / step);
  const ticks = Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => (first + i) * step);
  return {
    place: (value) => Math.round(10 * (from + ((value - low) / (high - low)) * (to - from))) / 10,
    ticks: ticks.map((tick) => Number(tick.toPrecision(12))),
  };
}

export const WIDTH = 900;
export const GREY = "#777";
/** Okabe and Ito's colours, which stay apart under the common kinds of colour blindness. */
const COLOURS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#56b4e9", "#f0e442", "#000000"];

export const colourOf = (i: number): string => COLOURS[i] ?? `hsl(${(i * 137) % 360},55%,45%)`;

/** A part of the drawing, as wide as the whole. */
export interface Panel {
  readonly title: string;
  readonly height: number;
  readonly elements: readonly string[];
}

export interface LegendEntry {
  readonly name: string;
  readonly mark: (x: number, y: number) => string;
}

export function legend(heading: string | undefined, entries: readonly LegendEntry[], x: number, top: number): string[] {
  const first = heading === undefined ? top : top + 22;
  const lines = entries.map(({ name, mark }, place) => {
    const y = first + 22 * place;
    return `${mark(x, y)}<text x="${x + 13}" y="${y + 4}">${escapeXml(name, 22)}</text>`;
  });
  if (heading === undefined) return lines;
  return [`<text x="${x - 5}" y="${top + 4}" font-weight="bold">${escapeXml(heading, 22)}</text>`, ...lines];
}

/** Vertical lines at the ticks, their numbers, and the axis's label. */
export function gridAcross(
  axis: Axis,
  label: string,
  { left, right, top, bottom }: Record<"left" | "right" | "top" | "bottom", number>,
): string[] {
  const ticks = axis.ticks.map((tick) => {
    const x = axis.place(tick);
    return `<path d="M${x} ${top}V${bottom}" stroke="#eee"/><text x="${x}" y="${bottom + 18}" text-anchor="middle">${tick}</text>`;
  });
  return [
    ...ticks,
    `<text x="${(left + right) / 2}" y="${bottom + 44}" text-anchor="middle">${escapeXml(label, 80)}</text>`,
  ];
}

/** The panels, one below another. */
export function drawingOf(panels: readonly Panel[]): string {
  const groups = [];
  let height = 0;
  for (const panel of panels) {
    const heading = `<text x="80" y="32" font-size="16">${panel.title}</text>`;
    groups.push(`<g transform="translate(0 ${height})">`, heading, ...panel.elements, "</g>");
    height += panel.height;
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="13" role="img">`,
    `<title>${panels[0].title}</title><rect width="${WIDTH}" height="${height}" fill="white"/>`,
    ...groups,
    "</svg>\n",
  ].join("\n");
}
