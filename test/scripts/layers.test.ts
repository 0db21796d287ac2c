import { expect, test } from "vitest";
import { mayImport } from "../../scripts/lint/layers.js";

test.each([
  ["proof/methods", "proof/algebra", true],
  ["proof/certificate", "check", true],
  ["paper", "matching/solve", true],
  ["proof/algebra", "proof/methods", false],
  ["proof/claim", "matching/solve", false],
  ["matching/solve", "proof/algebra", false],
  ["matching/table", "matching/solve", false],
  ["check/splits", "base", false],
  ["base", "cli", false],
  ["proof/unlisted", "base", false],
  ["cli", "proof/unlisted", false],
])("%s may import %s: %s", (from, to, allowed) => expect(mayImport(from, to)).toBe(allowed));
