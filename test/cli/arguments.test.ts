import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { InputError } from "../../src/base/errors";
import { matchCommand } from "../../src/cli/match";
import { helpOf, parseArguments as parseSpelled } from "../../src/cli/parser";
import { proveCommand } from "../../src/cli/prove";
import { inYargsSpelling } from "../../src/cli/spelling";
import { kmatchHere } from "../support/command-line";
import { kmatch, scratch } from "../support/run";

const parseArguments = (command, words) => parseSpelled(command, inYargsSpelling(command, words));

test.each([
  ["--json", true],
  ["--json=1", true],
  ["--json=yes", true],
  ["--json=TRUE", true],
  ["--json true", true],
  ["--json=0", false],
  ["--json=no", false],
  ["--json false", false],
  ["--k 3", false],
])("%s sets --json to %s", (words, value) => {
  expect(parseArguments(proveCommand, words.split(" ")).has("json")).toBe(value);
});

test("a switch with any other value is refused", () => {
  expect(() => parseArguments(matchCommand, ["file", "--keep-formulas=please"])).toThrow(InputError);
  expect(() => parseArguments(matchCommand, ["file", "--keep-formulas="])).toThrow(/true or false/);
});

test.each(["--k 3", "--k=3", "-k 3", "-k3", "-k=3"])("%s gives k", (words) => {
  expect(parseArguments(proveCommand, words.split(" ")).text("k")).toBe("3");
});

test("what follows -- is an operand, and so is a lone minus", () => {
  expect(parseArguments(matchCommand, ["-", "--", "--json"]).operands).toEqual(["-", "--json"]);
});

test.each(["-x1", "--x1", "", '"a"', "'a'", "a=b", "007", "9007199254740993", "1e3", "true", "help", "-k3"])(
  "the value %j arrives as it was typed",
  (value) => {
    expect(parseArguments(proveCommand, ["--cost", value, "--json"]).text("cost")).toBe(value);
    expect(parseArguments(proveCommand, [`--cost=${value}`, "--json"]).text("cost")).toBe(value);
  },
);

test("help names flags as they are typed, in groups, and keeps each example on one line", async () => {
  const help = await helpOf([matchCommand], matchCommand);
  expect(help).toMatch(/^What a tuple is:\n +--k +K: /m);
  expect(help).not.toMatch(/ -k|string/);
  for (const [words] of matchCommand.examples) expect(help).toContain(`\n  kmatch ${words}\n`);
});

test.each(["help prove", "prove help", "prove -h", "--help prove"])("kmatch %s is the help of prove", async (words) => {
  const stdout = await helpOf([proveCommand], proveCommand);
  expect(await kmatchHere(words.split(" "))).toEqual({ status: 0, stdout, stderr: "" });
});

test("a folder named help is checked, and never passed by printing the help", () => {
  const cwd = scratch();
  mkdirSync(join(cwd, "help"));
  expect(kmatch(["check", "help"], { cwd }).status).not.toBe(0);
});

test.each([
  "check proofs/certificates --expect abs:99 help",
  "check help",
  "check proofs/certificates --expect -h",
  "check proofs/certificates --expect --help",
  "check -- --version",
  "prove --k 2 --cost -h",
  "prove --k 2 help",
  "match docs/example.csv --score age --k 2 --missing --version",
])("kmatch %s is no request for help", async (words) => {
  const { status, stdout } = await kmatchHere(words.split(" "));
  expect(status).toBe(2);
  expect(stdout).not.toContain("Examples:");
});

test("a mistyped command gets a suggestion", () => {
  expect(kmatch(["lisitng"])).toMatchObject({ status: 2, stderr: expect.stringContaining("did you mean listing?") });
});
