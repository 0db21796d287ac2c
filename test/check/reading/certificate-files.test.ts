import { closeSync, mkdirSync, openSync, readFileSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkFiles } from "../../../src/check/findings";
import { filesAt, MAX_BYTES, readCertificate } from "../../../src/check/reading/certificate-files";
import { fileWith, ROOT, scratch, succeed } from "../../support/run";
import { malformed, tooLarge } from "../support/cases";

const TEXT = readFileSync(join(ROOT, "proofs/certificates/squared-k3.json"), "utf8");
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
  ["spaces up to the limit of size", TEXT.padStart(MAX_BYTES)],
])("a certificate with %s reads the same", (_, content) => {
  expect(readCertificate(fileWith(content))).toEqual(JSON.parse(TEXT));
});

tooLarge("a file is no larger", "the file is larger than the limit of 32 MB", () => {
  const huge = fileWith("");
  truncateSync(huge, 32 * 2 ** 20 + 1);
  return readCertificate(huge);
});

test("bytes that are not UTF-8 are named as such", () => {
  expect(() => readCertificate(fileWith(Buffer.from([0x7b, 0xc3, 0x7d])))).toThrow(/not valid for encoding utf-8/);
});

test("a file is closed once it is read", () => {
  const path = fileWith(TEXT);
  const lowestFree = openSync(path);
  closeSync(lowestFree);
  for (let count = 0; count < 100; count++) readCertificate(path);
  const descriptor = openSync(path);
  closeSync(descriptor);
  expect(descriptor).toBeLessThan(lowestFree + 50);
});

test("a file that is named is read, whatever its ending", () => {
  const path = fileWith(TEXT, "abs.checkpoint");
  expect(filesAt(path)).toEqual([path]);
});

test("a folder is searched for .json files, in order, but for hidden entries and linked folders", () => {
  const folder = scratch();
  for (const name of ["b.json", "a/c.JSON", "a.json", "b.json.rejected", "json", ".d.json", ".e/f.json"]) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), "");
  }
  symlinkSync(join(folder, "a"), join(folder, "link"), "junction");
  symlinkSync(join(folder, "nowhere"), join(folder, "dangling.json"), "junction");
  const found = filesAt(folder).map((path) => relative(folder, path));
  expect(found).toEqual(["a.json", join("a", "c.JSON"), "b.json", "dangling.json"]);
});

if (process.platform !== "win32") {
  malformed("a pipe in a folder is not waited for", "a.json is a pipe, not a file", () => {
    const folder = scratch();
    succeed("mkfifo", [join(folder, "a.json")]);
    filesAt(folder);
  });
}

test("damaged bytes pass only if they leave the meaning alone", () => {
  const path = fileWith("");
  const bytes = fc.array(fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from(' \n"01-,[]{}e.\\'))), { maxLength: 3 });
  fc.assert(
    fc.property(fc.nat(TEXT.length), fc.nat(3), bytes, (at, removed, added) => {
      const damaged = Buffer.from([...Buffer.from(TEXT)].toSpliced(at, removed, ...added));
      writeFileSync(path, damaged);
      const findings = checkFiles([path], []);
      expect(findings).toHaveLength(1);
      if (findings[0].verdict === "proved") expect(JSON.parse(damaged.toString())).toEqual(JSON.parse(TEXT));
    }),
    { numRuns: 500, seed: 1805 },
  );
});
