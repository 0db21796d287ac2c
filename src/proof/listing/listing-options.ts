// What a caller may ask of `listing`.
import type { DomainOption, RunOptions, WeightOptions } from "../claim/options.js";

export const FORMATS = ["latex", "markdown", "text", "json"] as const;

export interface ListingOptions extends RunOptions, DomainOption {
  readonly k: number | "all";
  readonly cost?: string;
  /** Default `latex`. */
  readonly format?: (typeof FORMATS)[number];
  /** The first and last line of a slice, counted from 1. */
  readonly from?: bigint | number;
  readonly to?: bigint | number;
  /** Adds each difference in the gaps. */
  readonly explain?: boolean;
  /** Leaves out the preamble and title, for inclusion in another document. */
  readonly fragment?: boolean;
}

export interface WeightListingOptions extends WeightOptions, Pick<ListingOptions, "format" | "fragment"> {}
