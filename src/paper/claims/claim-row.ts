// One line of the table of the paper's claims.

/**
 * `general`: proved for every size by what this run computed. `coq`: proved for every size in proofs/coq, which this
 * run does not compile. `finite`: a claim about one size or instance, settled completely.
 * `bounded`: verified completely up to a size. `examples`: verified on instances only. No claim is, but callers may name it.
 */
export type Extent = "general" | "coq" | "finite" | "bounded" | "examples";

export interface PaperClaim {
  readonly claim: string;
  /** How it was verified. */
  readonly how: string;
  readonly extent: Extent;
  readonly holds: boolean;
}

const VERDICTS: Readonly<Record<Extent, string>> = {
  general: "proved in general",
  coq: "proved in general, in Coq",
  finite: "proved as stated",
  bounded: "checked up to this size",
  examples: "checked on examples",
};

export const verdictOf = ({ extent, holds }: PaperClaim): string => (holds ? VERDICTS[extent] : "FAILS");
