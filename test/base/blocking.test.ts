import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { startBlocking, ThreadError } from "../../src/base/blocking";
import { fileWith, ROOT } from "../support/run";

const BUILT = pathToFileURL(`${ROOT}/dist/base/blocking.js`);
const threadOf = (source) =>
  startBlocking(pathToFileURL(fileWith(`import { serve } from "${BUILT}"; ${source}`, "thread.mjs")));

test("a call blocks until its answer, and passes on progress", () => {
  const call = threadOf("serve(async (n, progress) => { progress(0.5); return n + 1; });");
  const shares = [];
  expect([call(1, (share) => shares.push(share)), call(2), shares]).toEqual([2, 3, [0.5]]);
});

test.each(["serve(async () => { throw new Error('no'); });", "serve(() => process.exit(1));", "throw new Error();"])(
  "a thread that runs %s is an error, not a hang",
  (source) => expect(() => threadOf(source)(1)).toThrow(ThreadError),
);
