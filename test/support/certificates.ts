// Certificates, and forgeries of them.
import Ajv from "ajv";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { check, prove } from "../../src/index";
import { contentsOf, fileWith, ROOT, scratch } from "./run";

export const fitsSchema = new Ajv().compile(
  JSON.parse(readFileSync(join(ROOT, "docs/certificate.schema.json"), "utf8")),
);

/** The certificate that `prove` writes. */
export async function certificateOf(claim) {
  const out = scratch();
  await prove({ ...claim, out });
  return JSON.parse(Object.values(contentsOf(out))[0]);
}

export const verdictOn = (certificate) =>
  check([fileWith(JSON.stringify(certificate))])
    .findings.map(({ verdict }) => verdict)
    .join();

/** Every copy of `value` with one thing changed, removed or added. */
export function* mutants(value, path = "") {
  yield [path, null];
  if (typeof value === "boolean") yield [path, !value];
  else if (typeof value === "number") {
    for (const other of [value + 1, value - 1, value + 0.5, `${value}`]) yield [path, other];
  } else if (typeof value === "string") {
    const others = /^-?\d+$/.test(value)
      ? [`${BigInt(value) + 1n}`, `${BigInt(value) - 1n}`, `0${value}`, Number(value)]
      : ["", `${value}*5`, "abs", "squared", "all", "lattice", "exhaustive", "none", "proved", "partial", "refuted"];
    for (const other of others) if (other !== value) yield [path, other];
  } else if (Array.isArray(value)) {
    if (value.length > 0) yield* [value.slice(1), [...value, value[0]]].map((other) => [path, other]);
    for (const [i, item] of value.entries()) {
      for (const [where, mutant] of mutants(item, `${path}[${i}]`)) yield [where, value.with(i, mutant)];
    }
  } else {
    yield [path, { ...value, remark: 1 }];
    for (const [field, inner] of Object.entries(value)) {
      yield [`${path}.${field}`, { ...value, [field]: undefined }];
      for (const [where, mutant] of mutants(inner, `${path}.${field}`)) yield [where, { ...value, [field]: mutant }];
    }
  }
}
