// Numbers, lists and polynomials as Coq reads them.
import { factorsOf } from "../../algebra/monomial.js";
import type { Fraction } from "../../algebra/rationals.js";
import * as P from "../../algebra/polynomial.js";

const LINE_WIDTH = 112;

/** Breaks long lines at spaces. */
export const folded = (text: string): string =>
  text.replace(new RegExp(`^(?=.{${LINE_WIDTH + 1}})(.*)$`, "gm"), (line) =>
    line.replace(new RegExp(`(.{1,${LINE_WIDTH - 4}}|(?<!\\S)\\S+)( |$)`, "g"), "$1\n    ").trimEnd(),
  );

export const list = (items: readonly (string | number)[]): string => `[${items.join("; ")}]`;

/** A value of type Q. */
export const rational = ({ s, n, d }: Fraction): string => `(${s * n} # ${d})`;

/** A value of type `list N`. */
export const indexList = (indices: readonly number[]): string => `${list(indices)}%N`;

/** A value of type `terms` (Polynomials.v). */
export const terms = (polynomial: P.Polynomial): string =>
  list(P.termsOf(polynomial).map(([m, c]) => `(${rational(c)}, ${indexList(factorsOf(m))})`));

/** Text in which nothing can end a comment, open another, or start a string. */
export const commented = (text: string): string =>
  text
    .replace(/\s+/g, " ")
    .replace(/\(\*/g, "( *")
    .replace(/\*\)/g, "* )")
    .replace(/["\p{Cc}]/gu, "?");
