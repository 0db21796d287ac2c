import { getEventListeners } from "node:events";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { availableCores } from "../../src/base/machine";
import { onAbort, unlessAborted } from "../../src/base/signals";
import { runAbortably, startPool } from "../../src/base/threads";
import { fileWith } from "../support/run";

const SOURCE = `import { threadId } from "node:worker_threads";
  export default (task) => { while (task === "never ends"); return threadId; };`;
const program = () => pathToFileURL(fileWith(SOURCE, "thread.mjs"));

test("150 tasks with one signal share a bounded pool and one listener", async () => {
  const file = program();
  const { signal } = new AbortController();
  const tasks = Array.from({ length: 150 }, () => runAbortably(file, () => 0, "quick", signal));
  await tasks[0];
  expect(getEventListeners(signal, "abort")).toHaveLength(1);
  const threads = new Set(await Promise.all(tasks));
  expect(threads).not.toContain(0);
  expect(threads.size).toBeLessThanOrEqual(availableCores());
});

test("an abort ends its own tasks, with its reason, and those behind them go on", async () => {
  const file = program();
  const [stopped, other] = [AbortSignal.timeout(300), new AbortController().signal];
  const endless = Array.from({ length: availableCores() }, () => runAbortably(file, () => 0, "never ends", stopped));
  const results = await Promise.allSettled([...endless, runAbortably(file, () => 0, "quick", other)]);
  expect(results.map(({ reason }) => reason)).toEqual([...endless.map(() => stopped.reason), undefined]);
});

test("a fifth pool waits until one has closed, unless its signal comes", async () => {
  const start = (signal) => startPool(program(), 1, () => undefined, signal);
  const four = await Promise.all([start(), start(), start(), start()]);
  const fifth = start();
  await expect(start(AbortSignal.timeout(50))).rejects.toThrow(/timeout/);
  await Promise.all(four.map((pool) => pool.close()));
  const pool = await fifth;
  expect(await pool.run("quick")).toBeGreaterThan(0);
  await pool.close();
});

test("a wait that has ended hears no signal, and one that starts late hears it at once", async () => {
  const controller = new AbortController();
  const heard = [];
  onAbort(controller.signal, () => heard.push("ended"))();
  onAbort(controller.signal, () => heard.push("waiting"));
  controller.abort(new Error("stop"));
  expect(heard).toEqual(["waiting"]);
  await expect(unlessAborted(new Promise(() => undefined), controller.signal)).rejects.toThrow("stop");
});
