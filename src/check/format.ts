// The shape of a certificate. docs/certificates.md explains each field.
import { readable } from "./rejection.js";

export const FORMAT = "kmatch-certificate";
export const VERSION = 1;

const COUNT = /^(0|[1-9]\d{0,30})$/;
const EXACT = /^(0|-?[1-9]\d{0,4000}(\/[1-9]\d{0,4000})?)$/;
/** A sum of monomials. Without brackets, no text can ask for a vast expansion. */
const FLAT = /^[-+*/^\w ]{1,2000000}$/;

const WITNESS = { first: [1], cases: [{ power: 1, squares: [{ weight: FLAT, base: FLAT }] }] } as const;
const ALL = /^all$/;

/** The fields that each method adds. A pattern stands for a string, a 1 for a whole number. */
const BODIES = {
  exhaustive: { k: 1, ranks: { start: COUNT, end: COUNT }, splits: COUNT, totals: [[EXACT]] },
  lattice: { k: 1, points: COUNT, sums: [EXACT] },
  symbolic: { k: ALL, theorem: /^\w+$/ },
  convexity: { k: ALL, theorem: /^\w+$/ },
  "four-points": { k: ALL, theorem: /^\w+$/, witnesses: [WITNESS] },
  counterexample: { counterexample: { values: [EXACT], first: [1], second: [1], sortedCost: EXACT, splitCost: EXACT } },
  none: {},
} as const;
const POLYNOMIAL = { convex: true, witnesses: [WITNESS] } as const;

type Value<S> = S extends RegExp ? string : S extends 1 ? number : S extends true ? boolean : Container<S>;
type Container<S> = S extends readonly [infer Item] ? readonly Value<Item>[] : { [Field in keyof S]: Value<S[Field]> };
type Method = keyof typeof BODIES;

export type Witness = Value<typeof WITNESS>;
export type Certificate<M extends Method = Method> = M extends Method
  ? Value<(typeof BODIES)[M]> & {
      readonly format: typeof FORMAT;
      readonly version: typeof VERSION;
      readonly cost: string;
      readonly k: number | "all";
      readonly method: M;
      readonly verdict: "proved" | "partial" | "refuted" | "undecided";
      readonly polynomial?: Value<typeof POLYNOMIAL>;
    }
  : never;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function conform(value: unknown, shape: unknown, path: string): void {
  const problem = `the field ${path} does not have a value of the right kind`;
  if (shape instanceof RegExp) readable(typeof value === "string" && shape.test(value), problem);
  else if (shape === 1) readable(Number.isSafeInteger(value) && Number(value) >= 0, problem);
  else if (shape === true) readable(typeof value === "boolean", problem);
  else if (Array.isArray(shape)) {
    readable(Array.isArray(value), problem);
    value.forEach((item, i) => conform(item, shape[0], `${path}[${i}]`));
  } else {
    readable(isRecord(value) && isRecord(shape), problem);
    for (const field of new Set([...Object.keys(shape), ...Object.keys(value)])) {
      const inner = path === "" ? field : `${path}.${field}`;
      readable(Object.hasOwn(shape, field), `unknown field ${JSON.stringify(inner.slice(0, 60))}`);
      readable(Object.hasOwn(value, field), `the field ${inner} is missing`);
      conform(value[field], shape[field], inner);
    }
  }
}

export function asCertificate(json: unknown): Certificate {
  readable(isRecord(json) && json.format === FORMAT, "this is not a kmatch certificate");
  readable(json.version === VERSION, `unknown format version; this release reads version ${VERSION}`);
  readable(typeof json.method === "string" && Object.hasOwn(BODIES, json.method), "unknown method");
  const head = { format: /./, version: 1, cost: FLAT, k: json.k === "all" ? ALL : 1, method: /./ };
  const extra = json.method === "exhaustive" && "polynomial" in json ? { polynomial: POLYNOMIAL } : {};
  const verdict = /^(proved|partial|refuted|undecided)$/;
  conform(json, { ...head, verdict, ...BODIES[json.method as Method], ...extra }, "");
  const most = json.method === "exhaustive" ? 32 : 10_000;
  readable(json.k === "all" || (Number(json.k) >= 1 && Number(json.k) <= most), `k must be from 1 to ${most}`);
  return json as unknown as Certificate;
}
