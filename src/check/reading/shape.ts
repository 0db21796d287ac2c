// Shapes: which fields a value has, and of what kind. A value fits only if it has those fields and no others.
import { excerpt, malformedUnless } from "../foundation/rejection.js";

export const WHOLE_NUMBER = "a whole number";
export const TRUE_OR_FALSE = "true or false";

/** A pattern stands for a text that matches it, and [shape] for a list of any length whose items have that shape. */
export type Shape =
  RegExp | typeof WHOLE_NUMBER | typeof TRUE_OR_FALSE | readonly [Shape] | { readonly [field: string]: Shape };

/** For the type checker: the type of the values that have a shape. It plays no part when the checker runs. */
export type Shaped<S> = S extends RegExp
  ? string
  : S extends typeof WHOLE_NUMBER
    ? number
    : S extends typeof TRUE_OR_FALSE
      ? boolean
      : S extends readonly [infer Item]
        ? readonly Shaped<Item>[]
        : { readonly [Field in keyof S]: Shaped<S[Field]> };

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function requireFields(value: Record<string, unknown>, shapes: Readonly<Record<string, Shape>>, path: string): void {
  const pathOf = (field: string): string => (path === "" ? field : `${path}.${field}`);
  for (const field of Object.keys(value)) {
    malformedUnless(Object.hasOwn(shapes, field), `unknown field ${excerpt(pathOf(field))}`);
  }
  for (const [field, shape] of Object.entries(shapes)) {
    malformedUnless(Object.hasOwn(value, field), `the field ${pathOf(field)} is missing`);
    requireShape(value[field], shape, pathOf(field));
  }
}

const isListShape = (shape: Shape): shape is readonly [Shape] => Array.isArray(shape);

/** `path` says where the value stands in its file, as in ranks.start. */
export function requireShape(value: unknown, shape: Shape, path: string): void {
  const problem = `the field ${path} does not have a value of the right kind`;
  if (shape instanceof RegExp) {
    malformedUnless(typeof value === "string" && shape.test(value), problem);
  } else if (shape === WHOLE_NUMBER) {
    malformedUnless(Number.isSafeInteger(value) && Number(value) >= 0, problem);
  } else if (shape === TRUE_OR_FALSE) {
    malformedUnless(typeof value === "boolean", problem);
  } else if (isListShape(shape)) {
    malformedUnless(Array.isArray(value), problem);
    value.forEach((item, place) => requireShape(item, shape[0], `${path}[${place}]`));
  } else {
    malformedUnless(isRecord(value), problem);
    requireFields(value, shape, path);
  }
}
