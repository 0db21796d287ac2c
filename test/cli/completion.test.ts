import { expect, test } from "vitest";
import { checkCommand } from "../../src/cli/check";
import { completionsOf } from "../../src/cli/completion";
import { matchCommand } from "../../src/cli/match";
import { proveCommand } from "../../src/cli/prove";
import { kmatch } from "../support/run";

// Where there is no offer, the shell offers files.
test.each([
  ["kmatch c", ["check", "completion"]],
  ["kmatch --", ["--help", "--version"]],
  ["kmatch help m", ["match"]],
  ["kmatch prove --wor", ["--workers"]],
  ["kmatch prove --h", ["--help"]],
  ["kmatch prove --workers 2 --wor", []],
  ["kmatch prove --workers=2 --wor", []],
  ["kmatch prove --out ", []],
  ["kmatch prove --out = ", []],
  ["kmatch check ", []],
  ["kmatch check run -", ["--expect", "--json", "--help"]],
  ["kmatch check -- -", []],
  ["kmatch match data", []],
  ["kmatch match data.csv --score age --sco", ["--score"]],
  ["kmatch improve --", []],
])("%j is completed by %j", (line, offers) => {
  expect(completionsOf([proveCommand, checkCommand, matchCommand], line.split(" "))).toEqual(offers);
});

test("the command answers a script's question", () => {
  const asked = kmatch(["--get-yargs-completions", "kmatch", "match", "--cal"]);
  expect(asked).toEqual({ status: 0, stdout: "--caliper\n", stderr: "" });
});
