// Folders of certificates.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratch } from "../../support/run";
import { proof } from "./cases";
import { EVIDENT } from "./goals";

export function folderWith(...certificates) {
  const folder = scratch();
  certificates.forEach((json, place) => writeFileSync(join(folder, `${place}.json`), JSON.stringify(json)));
  return folder;
}

/** A proof of a claim whose inequalities are plain at sight. */
export const byCases = (claim) => proof(3, claim, "cases", { goals: claim.weight ? [EVIDENT] : [EVIDENT, EVIDENT] });
