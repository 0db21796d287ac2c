import { expect, test } from "vitest";
import { readJson } from "../../../src/check/reading/json";
import { malformed, tooLarge } from "../support/cases";

const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);

test.each([
  '{"a": "1\\/2"}',
  '{"a": {"a": 0}, "b": [{"b": 10}, {"b": 123456789012345}], "c": "c", "d": "c"}',
  '{"a": "[[[[[[[[[[[[[ 1.5"}',
  nested(12),
])("%s is read", (text) => expect(readJson(text)).toEqual(JSON.parse(text)));

tooLarge("it is nested no deeper", "nested too deeply", () => readJson(nested(13)));

for (const [condition, message, text] of [
  ["it is not empty", "the file is empty", " \n"],
  ["it is JSON", "the file is not valid JSON", '{"a": 1}x'],
  ["it is whole", "the file is truncated", '{"a": [1]'],
  ["it does not end within a text", "the file is truncated", '{"a": "1.5'],
  ["no letter is escaped", "escaped with a backslash", '{"\\u006b": 3}'],
  ["no quotation mark is escaped", "escaped with a backslash", '{"a": "\\""}'],
  ["no field is repeated", 'the field "k" is repeated', '{"k": 3, "b": {}, "c": [], "k": 30}'],
  ["nor with a space before its colon", 'the field "cost" is repeated', '{"cost": 3, "cost"  : 30}'],
]) {
  malformed(condition, message, () => readJson(text));
}

for (const number of ["30e-1", "2.99999999999999999999", "-1", "1E0", "1234567890123456", "01"]) {
  malformed(`${number} is no number`, `"${number}" is not a plain whole number`, () => readJson(`[${number}]`));
}
