// A thread that sleeps for as long as a task would take, so that a small machine can hold a large pool.
const SPLITS_PER_MILLISECOND = 2e6;

export default function sleepThrough({ k, ranks }) {
  const splits = ranks.end - ranks.start;
  const milliseconds = Number(splits) / SPLITS_PER_MILLISECOND;
  const started = Date.now();
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  const totals = [0, 1].map(() => Array(2 * k - 1).fill("1234567890"));
  return { scan: { splits, totals, witnesses: [] }, milliseconds, started, ended: Date.now() };
}
