// The claims in the tables of docs/costs.md, with their verdicts.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./run";

export const MANUAL = readFileSync(join(ROOT, "docs/costs.md"), "utf8");
const ROW =
  /^\|[^|]*\| `--(cost|weight) "(.*)"(?: --k (\w+))?(?: --domain (\w+))?` \| (proved|refuted|undecided) \|$/gm;
export const DOCUMENTED = [...MANUAL.matchAll(ROW)].map(([, kind, text, k, domain, verdict]) => [
  { [kind]: text, k: Number(k) || k, domain },
  verdict,
]);

export const IN_THE_MANUAL = DOCUMENTED.map(([claim]) => claim);
