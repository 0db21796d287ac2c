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
  ["no indentation", JSON.stringify(JSON.parse(TEXT))],
  ["keys reversed", JSON.stringify(Object.fromEntries(Object.entries(JSON.parse(TEXT)).reverse()))],
])("a certificate with %s checks the same", (_, content) => {
  expect(on(content)).toEqual({ ok: true, findings: on(TEXT).findings });
});

test.each([
  ["", /empty/],
  [TEXT.slice(0, 150), /truncated/],
  [`${TEXT}x`, /not valid JSON/],
  ["[]", /not a kmatch certificate/],
  [TEXT.replace('"version": 1', '"version": 4'), /unknown format version/],
  [TEXT.replace('"version": 1', '"version": 2'), /unknown method for this format version/],
  [TEXT.replace("{", '{"host": "a",'), /unknown field "host"/],
  [TEXT.replace("{", '{"__proto__": {},'), /unknown field "__proto__"/],
  [TEXT.replace("{", '{"k": 30,'), /repeated/],
  [TEXT.replace("{", '{"\\u006b": 30,'), /escaped/],
  [TEXT.replace('"k": 3', '"k": 1000000000'), /k must be from 1 to 32/],
  [TEXT.replace('"squared"', '"d^99*d^99"'), /too large/],
  [TEXT.replace("{", '{"cost": "d\\"", "k": "\\"",'), /escaped/],
  [TEXT.replace('"cost"', '"cost": "d^2 - d", "cost": "\\"", "cost"'), /escaped|repeated/],
  [TEXT.replace('"squared"', '"\\u0064^2"'), /escaped/],
  [TEXT.replace('"k": 3', '"k": 30e-1'), /not a plain whole number/],
  [TEXT.replace('"k": 3', '"k": 2.99999999999999999999'), /not a plain whole number/],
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

const forEveryK = (cost) =>
  JSON.stringify({
    ...{ format: "kmatch-certificate", version: 1, cost, k: "all" },
    ...{ method: "convexity", verdict: "proved", theorem: "sorting_minimal_convex" },
  });

test("a cost in the strict grammar checks, with its slash escaped or not", () => {
  const text = forEveryK("1/2*d^3 + 3*d");
  expect([on(text).ok, on(text.replace("/", "\\/")).ok]).toEqual([true, true]);
});

test.each([
  ["1e+3*d^2 - 1e+3*d", /cannot read/],
  ["e + 3*d^2 - e", /unknown name "e"/],
  ["d^2 + y - y", /unknown name "y"/],
  ["d^2 + x1 - x1", /alike/],
  ["d^2 + x1", /not in both/],
  ["d + d", /alike/],
  ["3d", /cannot read/],
  ["d 2", /cannot read/],
  ["1/2d", /cannot read/],
  ["d/2", /cannot read/],
  ["2/4*d", /lowest terms/],
  ["d^2^2", /cannot read/],
  ["2^2*d", /cannot read/],
  ["d^02", /cannot read/],
  ["d - -d^2", /cannot read/],
  ["d + ", /cannot read/],
  ["D", /cannot read/],
  ["x01", /unknown name/],
  [`${"9".repeat(201)}*d`, /at most 200 digits/],
])("the cost %s is refused in a certificate", (cost, message) => {
  expect(on(forEveryK(cost)).findings).toMatchObject([
    { verdict: "malformed", message: expect.stringMatching(message) },
  ]);
});

test("a witness names only the gaps", () => {
  const text = readFileSync(join(ROOT, "test/check/released/v1/cost-6e2cabce57b6-k4.json"), "utf8");
  for (const name of ["e", "x1", "g8"]) {
    const { findings } = on(text.replace(/"base": "/, `$&${name} + `));
    expect(findings).toMatchObject([{ verdict: "malformed", message: `unknown name "${name}"` }]);
  }
});
