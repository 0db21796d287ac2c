// Where this package's own files are.
import { readFileSync } from "node:fs";

/** A file of the package. Built files are found by way of the root, so that code run from src/ finds them too. */
export const packageFile = (path: string): URL => new URL(`../../${path}`, import.meta.url);

export function packageVersion(): string {
  return (JSON.parse(readFileSync(packageFile("package.json"), "utf8")) as { version: string }).version;
}
