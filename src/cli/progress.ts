// The progress bar. It draws only on a terminal, and only once a claim has taken long enough to need one.
import type { Progress } from "../proof/claim/options.js";

const WIDTH = 20;
const QUIET_MILLISECONDS = 250;
const FRAME_MILLISECONDS = 100;

function duration(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  if (seconds < 6_000) return `${Math.round(seconds / 60)} min`;
  return seconds < 200_000 ? `${(seconds / 3_600).toFixed(1)} h` : `${Math.round(seconds / 86_400)} days`;
}

function rate(perSecond: number): string {
  const step = Math.min(4, Math.max(0, Math.floor(Math.log10(perSecond) / 3)));
  return `${(perSecond / 1000 ** step).toFixed(1)}${["", "k", "M", "G", "T"][step]} splits/s`;
}

/** Runs work with a callback that draws its progress, and wipes the bar when it ends. */
export async function withProgressBar<T>(work: (onProgress?: (progress: Progress) => void) => Promise<T>): Promise<T> {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === "dumb") return work();
  let first: (Progress & { at: number }) | undefined;
  let drawnAt = 0;

  const draw = (progress: Progress): void => {
    const { cost, k, done, total } = progress;
    const now = performance.now();
    if (first?.k !== k || first.cost !== cost) first = { ...progress, at: now };
    if (now - first.at < QUIET_MILLISECONDS || now - drawnAt < FRAME_MILLISECONDS || done === first.done) return;
    drawnAt = now;
    const perSecond = (1000 * Number(done - first.done)) / (now - first.at);
    const share = Number(done) / Number(total);
    const bar = "█".repeat(Math.floor(share * WIDTH)).padEnd(WIDTH, "░");
    const left = duration(Number(total - done) / perSecond);
    const line = `k = ${k} ${bar} ${(100 * share).toFixed(1)}%  ${rate(perSecond)}  ${left} left`;
    stderr.write(`\r${line.slice(0, (stderr.columns || 80) - 1)}\x1b[K`);
  };
  try {
    return await work(draw);
  } finally {
    if (drawnAt > 0) stderr.write("\r\x1b[K");
  }
}
