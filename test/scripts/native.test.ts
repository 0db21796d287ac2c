import { expect, test } from "vitest";
import { obstacleOn } from "../../scripts/build/native";

test("where the native kernel is not built, the reason is the platform and not a missing compiler", () => {
  expect(obstacleOn({ arch: "x64", platform: "linux" })).toBeUndefined();
  expect(obstacleOn({ arch: "arm64", platform: "darwin" })).toMatch(/this one is arm64/);
  expect(obstacleOn({ arch: "x64", platform: "win32" })).toMatch(/Windows/);
});
