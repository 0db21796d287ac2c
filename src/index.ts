// The public library. Whatever is exported here keeps working in every later release.
export { InputError } from "./base/errors.js";

export { prove } from "./proof/methods/prove.js";
export type { Progress, ProveOptions, WeightOptions } from "./proof/claim/options.js";
export type { Counterexample, Verdict, WeightVerdict } from "./proof/claim/verdict.js";
export { listing, type Listing, type ListingOptions } from "./proof/listing/listing.js";
export { exportSmt, type ExportOptions } from "./proof/export/smt.js";
export { type CoqFile, type CoqOptions, exportCoq } from "./proof/export/coq/coq.js";
export { paper, type PaperOptions, type PaperReport } from "./paper/paper.js";

export { check, type CheckOptions, type CheckReport } from "./proof/certificate/check.js";
export { type Finding } from "./check/check.js";
export { merge, type MergeOptions } from "./proof/certificate/merge.js";

export { assignArms, matchInSpace, matchOnLine, type MatchOptions } from "./matching/solve/arrays.js";
export type { Matching } from "./matching/solve/result/matching.js";
export { match, type MatchedFile } from "./matching/study/match.js";
export type { MatchFileOptions } from "./matching/study/options.js";
export type { MatchReport } from "./matching/study/report.js";
