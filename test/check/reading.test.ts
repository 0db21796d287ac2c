import { readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { check } from "../../src/index";
import { fileWith, ROOT, scratch } from "../support/run";

const FOLDER = join(ROOT, "proofs/certificates");
const TEXT = readFileSync(join(FOLDER, "squared-k3.json"), "utf8");
const on = (content) => check([fileWith(content)]);
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["CRLF", TEXT.replaceAll("\n", "\r\n")],
  ["a byte-order mark", `\ufeff${TEXT}`],
  ["UTF-16LE", utf16(`\ufeff${TEXT}`)],
  ["UTF-16BE", utf16(`\ufeff${TEXT}`).swap16()],
  ["UTF-16LE without a mark", utf16(TEXT)],
  ["UTF-16BE without a mark", utf16(TEXT).swap16()],
  ["tabs", JSON.stringify(JSON.parse(TEXT), null, "\t")],
  ["keys reversed", JSON.stringify(Object.fromEntries(Object.entries(JSON.parse(TEXT)).reverse()))],
])("a certificate with %s checks the same", (_, content) => {
  expect(on(content)).toEqual({ ok: true, findings: on(TEXT).findings });
});

test.each([
  ["", /empty/],
  [TEXT.slice(0, 150), /truncated/],
  [`${TEXT}x`, /not valid JSON/],
  ["[]", /not a kmatch certificate/],
  [TEXT.replace('"version": 1', '"version": 2'), /unknown format version/],
  [TEXT.replace("{", '{"host": "a",'), /unknown field "host"/],
  [TEXT.replace("{", '{"__proto__": {},'), /unknown field "__proto__"/],
  [TEXT.replace("{", '{"k": 30,'), /repeated/],
  [TEXT.replace("{", '{"\\u006b": 30,'), /escaped/],
  [TEXT.replace('"k": 3', '"k": 1000000000'), /k must be from 1 to 32/],
  [TEXT.replace('"squared"', '"d^99*d^99"'), /too large/],
  ["[".repeat(1_000_000), /nested too deeply/],
])("malformed file %# has its own message", (content, message) => {
  expect(on(content)).toMatchObject({
    ok: false,
    findings: [{ verdict: "malformed", message: expect.stringMatching(message) }],
  });
});

test("a huge file, a missing one, an empty folder and no path at all do not pass", () => {
  const huge = fileWith("");
  truncateSync(huge, 2 ** 30);
  expect([[huge], [join(scratch(), "none.json")], [scratch()], []].map((paths) => check(paths))).toMatchObject(
    [/larger than the limit/, /no such file/, /holds no certificate/, /no certificate or folder/].map((message) => ({
      ok: false,
      findings: [{ message: expect.stringMatching(message) }],
    })),
  );
});

test("no truncation passes", () => {
  for (let length = 0; length < TEXT.trimEnd().length; length++) expect(on(TEXT.slice(0, length)).ok).toBe(false);
});

test("damaged bytes pass only if they leave the meaning alone", () => {
  const bytes = fc.array(fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from(' \n"01-,[]{}e.\\'))), { maxLength: 3 });
  fc.assert(
    fc.property(fc.nat(TEXT.length), fc.nat(3), bytes, (at, removed, added) => {
      const damaged = Buffer.from([...Buffer.from(TEXT)].toSpliced(at, removed, ...added));
      const { ok, findings } = on(damaged);
      expect(findings).toHaveLength(1);
      if (ok) expect(JSON.parse(damaged.toString())).toEqual(JSON.parse(TEXT));
    }),
    { numRuns: 2_000 },
  );
});

test.each([
  [["abs:2..3"], true],
  [["abs:2..4"], false],
  [["abs:3", "squared:3"], false],
  [["abs:all"], false],
  [["D:2", "2d/2:3"], true],
  [["abs"], false],
  [["abs:3..2"], false],
  [["sqrt(d):2"], false],
])("expecting %j of abs at k = 2 and 3: %s", (expectations, ok) => {
  expect(
    check(
      [2, 3].map((k) => join(FOLDER, `abs-k${k}.json`)),
      { expect: expectations },
    ).ok,
  ).toBe(ok);
});

test("a proof for every k meets an expectation of any k, for its own cost", () => {
  const all = [join(FOLDER, "squared-all.json")];
  expect(["d²:2..5000", "abs:2"].map((wanted) => check(all, { expect: [wanted] }).ok)).toEqual([true, false]);
});
