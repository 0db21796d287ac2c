// The listing of a polynomial cost on the lattice: the test of all coefficients, and each split that needs more.
import { counted } from "../../base/wording.js";
import type * as P from "../algebra/polynomial.js";
import type { Proof, SplitProof } from "../certificate/proof-objects.js";
import type { Domain } from "../reading/formula.js";
import type { Dialect } from "./dialect.js";
import { identityOf } from "./steps.js";
import { tupleText } from "./lines.js";
import { polynomialIn, sentencesIn } from "./formulas.js";

function linesOf({ first, second, cases }: SplitProof, dialect: Dialect): string[] {
  const text = (p: P.Polynomial): string => polynomialIn(dialect, p, (gap) => dialect.notation.variable("g", gap));
  const tuples = [first, second].map((tuple) => dialect.math(tupleText(tuple, dialect))).join(" and ");
  const identities = cases.map(({ polynomial, proof }, below) => {
    const where = cases.length > 1 ? `with 0 sorted in after ${counted(below, "point")}, ` : "";
    return where + dialect.math(identityOf("D", polynomial, proof, text, dialect));
  });
  return [`For ${tuples},`, ...identities];
}

export function* listLattice(
  { witnesses }: Proof & { method: "lattice" },
  domain: Domain,
  dialect: Dialect,
): Generator<string> {
  const say = sentencesIn(dialect);
  const variables =
    domain === "positive" ? "the gaps $g$ between 0 and the sorted points" : "the lowest point and the gaps $g$";
  const harmful = domain === "positive" ? "is negative" : "is negative, or belongs to a product with the lowest point";
  const exceptions = witnesses.length === 0 ? "" : `, except in the ${counted(witnesses.length, "split")} below`;
  yield dialect.paragraph(
    say`Write the difference $D$ of a split in ${variables}. The coefficient of a product of gaps depends only on how
      many points of each tuple lie below each of them, so it is worked out once for all splits that agree in that. By
      exact computation, no coefficient other than 0 ${harmful}${exceptions}.`,
    "Proof",
  );
  for (const [place, witness] of witnesses.entries()) yield dialect.item(BigInt(place + 1), linesOf(witness, dialect));
}
