// Every kernel that this machine can run, and the checks that each must pass. They need no test runner, so that a
// process under the sanitizers can make them too.
import assert from "node:assert/strict";

export const LARGEST_VALUES = [
  1,
  31,
  32,
  63,
  64,
  127,
  128,
  254,
  255,
  8_191,
  8_192,
  16_384,
  32_767,
  32_768,
  65_534,
  2 ** 29,
  2 ** 31 - 1,
  2 ** 32 - 2,
];

/** The longest column of tails, against a full batch of heads, with every sum at `value`. */
export function checkFullColumn(makeKernel, lane, value) {
  const kernel = makeKernel(2, 4 * (24_310 + 256));
  const heads = kernel.allocate(lane, 256).fill(1);
  const tails = kernel.allocate(lane, 24_310).fill(value - 1);
  assert.equal(kernel.sweep(lane, heads, 256, tails, 0, 24_310), BigInt(value) * 256n * 24_310n);
}

/** Past two blocks of eight of the widest vectors, so that every lane of every loop is met, and every remainder. */
const LENGTH = 1_100;

/** One sum that is too high is seen wherever it stands, and only there. The sums wrap, as those of real splits may. */
export function checkEveryPlace(makeKernel, lane) {
  const kernel = makeKernel(2, 4 * (LENGTH + 3));
  const half = 2 ** (8 * lane.width - 1);
  const heads = kernel.allocate(lane, 3).fill(-half + 1);
  const tails = kernel.allocate(lane, LENGTH);
  const sweep = (count, from, to) => Number(kernel.sweep(lane, heads, count, tails, from, to));
  heads[2] = -half;
  for (let place = 0; place < LENGTH; place++) {
    // With the third head this sum is −1.
    tails.fill(-half + 1)[place] = half - 1;
    const found = [sweep(3, 0, LENGTH), sweep(3, 0, place), sweep(3, place + 1, LENGTH), sweep(2, 0, LENGTH)];
    assert.deepEqual(found, [-1, 5 * place, 5 * (LENGTH - 1 - place), 4 * (LENGTH - 1)]);
    // With the first head it is the limit, and then one more.
    tails[place] = lane.limit + half - 1;
    assert.equal(sweep(1, 0, LENGTH) < 0, false);
    tails[place] += 1;
    assert.equal(sweep(1, 0, LENGTH), -1);
  }
}

/** Each has a limit of the kind that an OR tests, and one that needs a maximum. */
export const LANES = [1, 2, 4].flatMap((width) =>
  [1, 2, 4, 8].flatMap((room) => [7, 20].map((limit) => ({ width, room, limit }))),
);

/** For the native kernel, where a wrong bound would otherwise read foreign memory. */
export function checkBounds(makeKernel) {
  const { sweep } = makeKernel();
  const lane = { width: 1, room: 2, limit: 127 };
  const good = [lane, new Int8Array(4), 4, new Int8Array(9), 0, 9];
  assert.equal(sweep(...good), 0n);
  assert.equal(sweep(lane, new Int8Array(0), 0, new Int8Array(0), 0, 0), 0n);
  const changes = [
    ...[5, -1, 0.5, NaN, 2 ** 32, "4", undefined].map((count) => [2, count]),
    ...[10, -1, 2 ** 32].flatMap((bound) => [4, 5].map((place) => [place, bound])),
    ...[new Int16Array(9), new Float64Array(9), new Uint8Array(9), [], null].map((tails) => [3, tails]),
    ...[0, 9].map((room) => [0, { ...lane, room }]),
    ...[-1, 256, undefined].map((limit) => [0, { ...lane, limit }]),
  ];
  for (const [place, value] of changes) assert.throws(() => sweep(...good.with(place, value)), RangeError);
  assert.throws(() => sweep(lane, new Int8Array(4_097), 4_097, new Int8Array(9), 0, 9), RangeError);
}
