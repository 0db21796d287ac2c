// Scores in double-double arithmetic, as a file gives them and as the algorithms take them.

/** Larger scores could overflow when they are squared and summed. */
export const MAX_SCORE = 1e100;

/** Score i is high[i] + low[i]. Two doubles hold 31 digits, enough for timestamps in nanoseconds. */
export interface Line {
  readonly high: Float64Array;
  readonly low: Float64Array;
}

export const emptyLine = (count: number): Line => ({ high: new Float64Array(count), low: new Float64Array(count) });

export function setScore({ high, low }: Line, i: number, score: number | bigint): void {
  high[i] = Number(score);
  if (typeof score === "bigint") low[i] = Number(score - BigInt(high[i]));
}

/** Score j minus score i. */
export const gap = ({ high, low }: Line, i: number, j: number): number => high[j] - high[i] + (low[j] - low[i]);

export function pick({ high, low }: Line, chosen: ArrayLike<number>): Line {
  const picked = emptyLine(chosen.length);
  for (let i = 0; i < chosen.length; i++) {
    picked.high[i] = high[chosen[i]];
    picked.low[i] = low[chosen[i]];
  }
  return picked;
}

/** Sets entry `to` to entry `from` plus a value. Running totals kept so are not drowned by one huge term. */
export function setSum({ high, low }: Line, to: number, from: number, value: number): void {
  const sum = high[from] + value;
  const absorbed = sum - high[from];
  low[to] = low[from] + (high[from] - (sum - absorbed) + (value - absorbed));
  high[to] = sum;
}
