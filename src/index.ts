// The public library. Whatever is exported here keeps working in every later release.
export { InputError } from "./errors.js";

export { prove } from "./prove/prove.js";
export type { Progress, ProveOptions } from "./prove/options.js";
export type { Counterexample, Verdict } from "./claim/verdict.js";
export { listing, type Listing, type ListingOptions } from "./write/listing/listing.js";
export { exportSmt, type ExportOptions } from "./write/smt.js";
export { paper, type PaperOptions, type PaperReport } from "./paper/paper.js";

export { check, type CheckOptions, type CheckReport, type Finding } from "./check/check.js";
export { merge, type MergeOptions } from "./prove/merge.js";

export { assignArms, matchInSpace, matchOnLine, type MatchOptions } from "./match/arrays.js";
export type { Matching } from "./match/matching.js";
export { match, type MatchedFile } from "./study/match.js";
export type { MatchFileOptions, MatchReport } from "./study/options.js";
