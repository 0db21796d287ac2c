// Times, shares and lists of numbers, as the command writes them.
import { grouped } from "../base/wording.js";

export function duration(seconds: number): string {
  if (seconds < 100) return `${Math.max(1, Math.round(seconds))} s`;
  if (seconds < 6_000) return `${Math.round(seconds / 60)} min`;
  return seconds < 200_000
    ? `${(seconds / 3_600).toFixed(1)} h`
    : `${grouped(BigInt(Math.round(seconds / 86_400)))} days`;
}

/** Rounded down, so that 100% means all. */
export const percentOf = (part: bigint, whole: bigint): string =>
  `${(whole === 0n ? 100 : Number((1000n * part) / whole) / 10).toFixed(1)}%`;

/** Ascending numbers as `sbatch --array` takes them: 2,5-9. */
export function asArray(numbers: readonly number[]): string {
  const firsts = numbers.filter((number, place) => numbers[place - 1] !== number - 1);
  const lasts = numbers.filter((number, place) => numbers[place + 1] !== number + 1);
  return firsts.map((first, run) => (first === lasts[run] ? `${first}` : `${first}-${lasts[run]}`)).join(",");
}
