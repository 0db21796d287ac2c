import { expect, test } from "vitest";
import { withProgress } from "../../src/cli/progress";
import { Interrupted } from "../../src/cli/terminal";

const WIPE = "\r\x1b[K";

/** What is written when progress is reported at these [milliseconds, done] of 10^10 splits. */
async function drawn(reports, { failure, logSeconds, ...settings } = {}) {
  const written = [];
  let time = 0;
  const display = { isTerminal: true, columns: 80, write: (text) => written.push(text), now: () => time, ...settings };
  const work = async (onProgress) => {
    for (const [at, done] of reports) {
      time = at;
      onProgress?.({ cost: "abs", k: 20, done: BigInt(done), total: 10n ** 10n });
    }
    if (failure) throw failure;
  };
  await withProgress(work, logSeconds, display).catch((error) => expect(error).toBe(failure));
  return written;
}

const QUARTER_IN_A_SECOND = [
  [0, 0],
  [1_000, 2.5e9],
];

test("the bar shows the share, the rate and the time left, and is wiped at the end", async () => {
  expect(await drawn(QUARTER_IN_A_SECOND)).toEqual([
    "\rk = 20 █████░░░░░░░░░░░░░░░ 25.0%  2.5G splits/s  3 s left\x1b[K",
    WIPE,
  ]);
});

test("splits from a checkpoint count towards the share and not the rate", async () => {
  const [line] = await drawn([
    [0, 5e9],
    [1_000, 5e9 + 1e5],
  ]);
  expect(line).toContain("50.0%  100.0k splits/s  13.9 h left");
});

test("quick work, and work without a terminal, draw nothing", async () => {
  expect(await drawn([0, 200].map((at) => [at, at * 1e7]))).toEqual([]);
  expect(await drawn(QUARTER_IN_A_SECOND, { isTerminal: false })).toEqual([]);
});

test("at most ten frames are drawn in a second", async () => {
  const everyMillisecond = Array.from({ length: 1_250 }, (_, at) => [at, at * 1e6]);
  expect(await drawn(everyMillisecond)).toHaveLength(10 + 1);
});

test("the line never wraps, and is wiped after a failure too", async () => {
  const written = await drawn(QUARTER_IN_A_SECOND, { columns: 12, failure: new Error("stopped") });
  expect(written).toEqual(["\rk = 20 ████\x1b[K", WIPE]);
});

const IN_A_LOG = { isTerminal: false, logSeconds: 2 };
const EACH_SECOND = [0, 1, 2, 3, 4, 5].map((second) => [1_000 * second, 1e9 * second]);

test("a log gets a plain line at each interval", async () => {
  expect(await drawn(EACH_SECOND, IN_A_LOG)).toEqual([
    "kmatch: k = 20: 20.0% done, 2,000,000,000 of 10,000,000,000 splits, 1.0G splits/s, 8 s left\n",
    "kmatch: k = 20: 40.0% done, 4,000,000,000 of 10,000,000,000 splits, 1.0G splits/s, 6 s left\n",
  ]);
});

test("a signal adds a last line to the log, and a fault does not", async () => {
  const lastAfter = async (failure) => (await drawn(EACH_SECOND, { ...IN_A_LOG, failure })).at(-1);
  expect(await lastAfter(new Interrupted(143))).toBe(
    "kmatch: k = 20: 50.0% done, 5,000,000,000 of 10,000,000,000 splits, stopped\n",
  );
  expect(await lastAfter(new Error("out of order"))).toContain("40.0% done");
});

test("an interval of 0 writes no lines, and a terminal keeps its bar", async () => {
  expect(await drawn(EACH_SECOND, { ...IN_A_LOG, logSeconds: 0, failure: new Interrupted(143) })).toEqual([]);
  expect(await drawn(EACH_SECOND, { logSeconds: 2 })).toEqual(await drawn(EACH_SECOND));
});
