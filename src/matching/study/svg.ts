// The little of SVG that a plot needs: safe text, and axes with round ticks.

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
