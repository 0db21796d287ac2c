// The fields of a certificate. docs/certificates.md explains each.
import { malformedUnless } from "../foundation/rejection.js";
import { RATIONAL } from "./grammar.js";
import { isRecord, requireShape, type Shape, type Shaped, TRUE_OR_FALSE, WHOLE_NUMBER } from "./shape.js";

export const FORMAT = "kmatch-certificate";
export const VERSION = 1;

const MAX_K = 10_000;
const MAX_EXHAUSTIVE_K = 32;

const COUNT = /^(0|[1-9]\d{0,30})$/;
const NAME = /^[-\w]+$/;
const EVERY_K = /^all$/;
const VERDICT = /^(proved|partial|refuted|undecided)$/;
/** The characters of a polynomial; grammar.ts says how they must be arranged. */
const POLYNOMIAL = /^[-+*/^\w ]{1,2000000}$/;

const WITNESS = {
  first: [WHOLE_NUMBER],
  cases: [{ power: WHOLE_NUMBER, squares: [{ weight: POLYNOMIAL, base: POLYNOMIAL }] }],
} as const;

const COUNTEREXAMPLE = {
  values: [RATIONAL],
  first: [WHOLE_NUMBER],
  second: [WHOLE_NUMBER],
  sortedCost: RATIONAL,
  splitCost: RATIONAL,
} as const;

/** The fields that each method adds to the common ones, or narrows. */
const FIELDS_OF_METHOD = {
  exhaustive: { k: WHOLE_NUMBER, ranks: { start: COUNT, end: COUNT }, splits: COUNT, totals: [[RATIONAL]] },
  lattice: { k: WHOLE_NUMBER, points: COUNT, sums: [RATIONAL] },
  symbolic: { k: EVERY_K, theorem: NAME },
  convexity: { k: EVERY_K, theorem: NAME },
  "four-points": { k: EVERY_K, theorem: NAME, witnesses: [WITNESS] },
  counterexample: { counterexample: COUNTEREXAMPLE },
  none: {},
} as const;

/** The one optional field, which an enumeration has if its cost is not linear. */
const POLYNOMIAL_PROOF = { convex: TRUE_OR_FALSE, witnesses: [WITNESS] } as const;

type Method = keyof typeof FIELDS_OF_METHOD;

interface CommonFields {
  readonly format: typeof FORMAT;
  readonly version: typeof VERSION;
  readonly cost: string;
  readonly k: number | "all";
  readonly verdict: "proved" | "partial" | "refuted" | "undecided";
  readonly polynomial?: Shaped<typeof POLYNOMIAL_PROOF>;
}

export type Witness = Shaped<typeof WITNESS>;

/** `Certificate<"lattice">` is a certificate of that method, and `Certificate` one of any. */
export type Certificate<M extends Method = Method> = M extends Method
  ? CommonFields & { readonly method: M } & Shaped<(typeof FIELDS_OF_METHOD)[M]>
  : never;

const isMethod = (name: unknown): name is Method => typeof name === "string" && Object.hasOwn(FIELDS_OF_METHOD, name);

export function asCertificate(json: unknown): Certificate {
  malformedUnless(isRecord(json) && json.format === FORMAT, "this is not a kmatch certificate");
  malformedUnless(json.version === VERSION, `unknown format version; this release reads version ${VERSION}`);
  malformedUnless(isMethod(json.method), "unknown method");

  const fields: Record<string, Shape> = {
    format: NAME,
    version: WHOLE_NUMBER,
    cost: POLYNOMIAL,
    k: json.k === "all" ? EVERY_K : WHOLE_NUMBER,
    method: NAME,
    verdict: VERDICT,
    ...FIELDS_OF_METHOD[json.method],
  };
  if (json.method === "exhaustive" && Object.hasOwn(json, "polynomial")) fields.polynomial = POLYNOMIAL_PROOF;
  requireShape(json, fields, "");

  if (typeof json.k === "number") {
    const largest = json.method === "exhaustive" ? MAX_EXHAUSTIVE_K : MAX_K;
    malformedUnless(json.k >= 1 && json.k <= largest, `k must be from 1 to ${largest}`);
  }
  return json as unknown as Certificate;
}
