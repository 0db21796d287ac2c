// What a method hands back. It is no verdict: judge.ts makes one of it, if the checker agrees.
import type { Certificate } from "../../check/reading/format.js";
import type { Fraction } from "../algebra/rationals.js";
import type { Cost } from "../claim/polynomial-cost.js";
import type { Split } from "../claim/splits.js";
import type { Method, Step } from "../claim/verdict.js";
import type { CostFormula } from "../reading/formula.js";
import type { Proof, Violation } from "./proof-objects.js";

/** The fields that each of these methods adds to the head of a certificate. */
type FieldsOf<Name> = Name extends string
  ? Omit<Certificate<Name>, "format" | "version" | "cost" | "k" | "weight" | "domain" | "verdict">
  : never;

/** What format version 1 holds of a proof. */
export type PolynomialProof = FieldsOf<"exhaustive" | "lattice" | "symbolic" | "convexity" | "four-points">;

/** `about` is the cost in the form that the method worked on. */
export type Evidence = (
  | { readonly kind: "proof"; readonly about: CostFormula; readonly proof: Proof }
  | {
      readonly kind: "polynomial-proof";
      readonly about: Cost;
      readonly fields: PolynomialProof;
      /** For a proof for every k: the steps that lead to its theorem. */
      readonly steps?: readonly Step[];
    }
  | {
      readonly kind: "counterexample";
      readonly about: CostFormula;
      readonly method: Method;
      readonly split: Split;
      readonly values: readonly Fraction[];
      readonly violation?: Violation;
    }
  | {
      readonly kind: "open";
      readonly about: CostFormula;
      readonly method: Method;
      readonly split: Split;
      readonly tried: readonly string[];
    }
) & {
  /** The path that was made ready for the certificate and its checkpoint, without an ending. */
  readonly stem?: string;
};

/** The same for a weight: a proof, two values of x and two of y that weigh less when crossed, or what was tried. */
export type WeightEvidence =
  | { readonly proof: Proof }
  | { readonly x: readonly Fraction[]; readonly y: readonly Fraction[] }
  | { readonly tried: readonly string[] };
