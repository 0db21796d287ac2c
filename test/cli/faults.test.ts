// Signals and rival runs: none may end in "proved", and none may lose work.
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { check } from "../../src/index";
import { evidenceIn, kmatch, ROOT, scratch, start, until } from "../support/run";

const committed = (name) => ({ [name]: readFileSync(join(ROOT, "proofs/exhaustive", name), "utf8") });
const doneIn = (checkpoint) => BigInt(JSON.parse(readFileSync(checkpoint, "utf8")).splits);

test(
  "after kill -9 the same command resumes, on other workers and any kernel, to the same bytes",
  { tags: "slow" },
  async () => {
    const out = scratch();
    const args = ["prove", "--k", 19, "--out", out];
    const { child, ended } = start([...args, "--workers", 1], { KMATCH_KERNEL: "wasm" });
    await until(() => existsSync(join(out, "abs-k19.checkpoint")));
    child.kill("SIGKILL");
    expect((await ended).signal).toBe("SIGKILL");
    expect(check([out]).ok).toBe(false);
    expect(kmatch([...args, "--workers", 3])).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/resuming .*: [1-9]\d* of/),
    });
    expect(evidenceIn(out)).toEqual(committed("abs-k19.json"));
  },
);

test.each([
  ["SIGHUP", 129, "squared", 26],
  ["SIGINT", 130, "abs", 26],
  ["SIGTERM", 143, "(x20 - x1)^2", 20],
])("%s saves a checkpoint and exits %i", { tags: "slow" }, async (signal, status, cost, k) => {
  const out = scratch();
  const { child, ended } = start(["prove", "--k", k, "--cost", cost, "--out", out]);
  const checkpoint = () => readdirSync(out).find((name) => name.endsWith(".checkpoint"));
  await until(checkpoint);
  const path = join(out, checkpoint());
  const before = readFileSync(path, "utf8");
  rmSync(path);
  child.kill(signal);
  expect(await ended).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(/% done, .*, stopped\n$/) });
  expect(doneIn(path)).toBeGreaterThanOrEqual(BigInt(JSON.parse(before).splits));
  expect(check([path]).findings).toMatchObject([{ verdict: "incomplete" }]);
});

test.each([
  ["SIGINT", 130],
  ["SIGHUP", 129],
])("a listing that %s stops leaves no file", async (signal, status) => {
  const out = scratch();
  const { child, ended } = start(["listing", "--k", 20, "--from", 1, "--to", 10 ** 9, "--out", join(out, "big.tex")]);
  await until(() => readdirSync(out).some((name) => statSync(join(out, name), { throwIfNoEntry: false })?.size > 0));
  child.kill(signal);
  expect((await ended).status).toBe(status);
  expect(readdirSync(out)).toEqual([]);
});

test("two runs on one folder end in one certificate", { tags: "slow" }, async () => {
  const out = scratch();
  const runs = [1, 2].map((workers) => start(["prove", "--k", 18, "--workers", workers, "--out", out]).ended);
  expect(await Promise.all(runs)).toMatchObject([{ status: 0 }, { status: 0 }]);
  expect(evidenceIn(out)).toEqual(committed("abs-k18.json"));
});
