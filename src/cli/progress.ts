// The progress bar. It draws only on a terminal, and only once the work has taken long enough to need one.
import type { Progress } from "../proof/claim/options.js";

const WIDTH = 20;
const QUIET_MILLISECONDS = 250;
const FRAME_MILLISECONDS = 100;
const CLEAR_REST_OF_LINE = "\x1b[K";

/** Where a bar is drawn, and the clock that it goes by, in milliseconds. */
export interface Display {
  readonly isTerminal: boolean;
  readonly columns: number;
  write(text: string): void;
  now(): number;
}

const standardError = (): Display => ({
  isTerminal: process.stderr.isTTY && process.env.TERM !== "dumb",
  columns: process.stderr.columns || 80,
  write: (text) => process.stderr.write(text),
  now: () => performance.now(),
});

function duration(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  if (seconds < 6_000) return `${Math.round(seconds / 60)} min`;
  return seconds < 200_000 ? `${(seconds / 3_600).toFixed(1)} h` : `${Math.round(seconds / 86_400)} days`;
}

function rate(perSecond: number): string {
  const step = Math.min(4, Math.max(0, Math.floor(Math.log10(perSecond) / 3)));
  return `${(perSecond / 1000 ** step).toFixed(1)}${["", "k", "M", "G", "T"][step]} splits/s`;
}

export const barOf = (share: number): string =>
  `${"█".repeat(Math.floor(share * WIDTH)).padEnd(WIDTH, "░")} ${(100 * share).toFixed(1)}%`;

/** Runs work with a function that shows a line of status, and wipes the line when the work ends. */
export async function withStatusLine<T>(
  work: (show?: (line: string) => void) => Promise<T>,
  display = standardError(),
): Promise<T> {
  if (!display.isTerminal) return work();
  let nextFrameAt = display.now() + QUIET_MILLISECONDS;
  let isDrawn = false;
  const show = (line: string): void => {
    if (display.now() < nextFrameAt) return;
    nextFrameAt = display.now() + FRAME_MILLISECONDS;
    isDrawn = true;
    display.write(`\r${line.slice(0, display.columns - 1)}${CLEAR_REST_OF_LINE}`);
  };
  try {
    return await work(show);
  } finally {
    if (isDrawn) display.write(`\r${CLEAR_REST_OF_LINE}`);
  }
}

/** The rate counts from the first report on a claim, so that splits from a checkpoint do not flatter it. */
function progressWriter(show: (line: string) => void, display: Display): (progress: Progress) => void {
  let first: (Progress & { readonly at: number }) | undefined;
  return (progress) => {
    const { cost, k, done, total } = progress;
    if (first?.k !== k || first.cost !== cost) first = { ...progress, at: display.now() };
    const milliseconds = display.now() - first.at;
    if (milliseconds < QUIET_MILLISECONDS || done === first.done) return;
    const perSecond = (1000 * Number(done - first.done)) / milliseconds;
    const left = duration(Number(total - done) / perSecond);
    show(`k = ${k} ${barOf(Number(done) / Number(total))}  ${rate(perSecond)}  ${left} left`);
  };
}

/** Runs an enumeration with a callback that draws its progress. */
export function withProgressBar<T>(
  work: (onProgress?: (progress: Progress) => void) => Promise<T>,
  display = standardError(),
): Promise<T> {
  return withStatusLine((show) => work(show && progressWriter(show, display)), display);
}
