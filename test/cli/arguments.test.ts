import { expect, test } from "vitest";
import { InputError } from "../../src/base/errors";
import { parseArguments } from "../../src/cli/arguments";
import { helpOf } from "../../src/cli/help";
import { matchCommand } from "../../src/cli/match";
import { proveCommand } from "../../src/cli/prove";
import { kmatch } from "../support/run";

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

test("help names flags as they are typed, and keeps each example on one line", () => {
  const help = helpOf(matchCommand);
  expect(help).toMatch(/^ {2}--k K /m);
  expect(help).not.toMatch(/ -k|string/);
  for (const [words] of matchCommand.examples) expect(help).toContain(`\n  kmatch ${words}\n`);
});

test("kmatch help prove is kmatch prove --help", () => {
  expect(kmatch(["help", "prove"])).toEqual({ status: 0, stdout: helpOf(proveCommand), stderr: "" });
  expect(kmatch(["help"]).stdout).toMatch(/^Commands:\n {2}prove /m);
});
