// proofs/coq and every kind of export, under the later versions of Coq. The system tests have 8.16.
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { complaintsIn, judgedByCoq } from "../support/coq";
import { BY_THEOREM, OF_VERSION_3, OF_VERSION_4, WITH_CASES } from "../support/costs";
import { unpackCoq } from "../support/later-debian";
import { ROOT, run, succeed } from "../support/run";

const SOURCE = join(ROOT, "proofs/coq");

/** A claim for each kind of certificate, and for each further kind of script. */
const CLAIMS = [
  ...[...BY_THEOREM, ...OF_VERSION_3, ...OF_VERSION_4].map(([claim]) => claim),
  { k: "all", cost: "squared" },
  { k: 4, cost: "(x4 - x1)^2" },
  WITH_CASES,
  { k: 30, cost: "median + xk" },
  { k: 5, cost: "x4 - x1" },
  { k: 2, cost: "sd(x)" },
  { k: "all", cost: "var(x)^2" },
];

describe.each([
  ["Coq 8.20", "trixie", /version 8\.20/, []],
  ["Rocq 9", "forky", /version 9\./, ["libcoq-core"]],
])("%s, from Debian's %s", (_, suite, version, furtherPackages) => {
  let folder;
  let root;
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), "kmatch-coq-"));
    root = unpackCoq(folder, suite, furtherPackages);
    expect(succeed("chroot", [root, "coqc", "--version"])).toMatch(version);
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  test("compiles every file of proofs/coq", () => {
    cpSync(SOURCE, join(root, "tmp/library"), { recursive: true });
    for (const file of readFileSync(join(SOURCE, "_CoqProject"), "utf8").match(/\w+\.v/g)) {
      const { status, stderr } = run("chroot", [root, "coqc", "-Q", "/tmp/library", "Kmatch", `/tmp/library/${file}`]);
      expect({ status, stderr: complaintsIn(stderr) }, file).toEqual({ status: 0, stderr: "" });
    }
  });

  test.concurrent.each(CLAIMS)("accepts the export of %j", async (claim) => {
    expect(await judgedByCoq(claim, { root })).not.toBe("undecided");
  });
});
