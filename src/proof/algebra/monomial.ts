// Products of numbered variables. Equal monomials are the same value, so they can be the keys of a Map.
//
// A monomial is held as a string with one character for each factor, its code the variable's number, ascending:
// v1·v1·v3 is "\x01\x01\x03". The type hides that from every other module.

declare const OPAQUE: unique symbol;

export interface Monomial {
  readonly [OPAQUE]: true;
}

const encoded = (text: string): Monomial => text as unknown as Monomial;
const textOf = (product: Monomial): string => product as unknown as string;

export const monomial = (factors: readonly number[]): Monomial =>
  encoded(String.fromCharCode(...factors.toSorted((one, other) => one - other)));

/** The monomial 1. */
export const NO_FACTORS = monomial([]);

export const degreeOf = (product: Monomial): number => textOf(product).length;

/** The factor at this place, counted from 0 in ascending order. */
export const factorAt = (product: Monomial, place: number): number => textOf(product).charCodeAt(place);

/** Ascending, with repeats. */
export function factorsOf(product: Monomial): number[] {
  const factors = [];
  for (let place = 0; place < degreeOf(product); place++) factors.push(factorAt(product, place));
  return factors;
}

export const exponentOf = (product: Monomial, variable: number): number =>
  factorsOf(product).filter((factor) => factor === variable).length;

export const hasFactor = (product: Monomial, variable: number): boolean =>
  textOf(product).includes(String.fromCharCode(variable));

/** The monomial with one factor of this variable fewer. */
export const withoutFactor = (product: Monomial, variable: number): Monomial =>
  encoded(textOf(product).replace(String.fromCharCode(variable), ""));

export function multiplyMonomials(left: Monomial, right: Monomial): Monomial {
  let text = textOf(left);
  for (const factor of textOf(right)) {
    let place = text.length;
    while (place > 0 && text[place - 1] > factor) place -= 1;
    text = text.slice(0, place) + factor + text.slice(place);
  }
  return encoded(text);
}

/** The order in which terms are written: highest degree first, then highest variable first. */
export function inWrittenOrder(one: Monomial, other: Monomial): number {
  if (degreeOf(one) !== degreeOf(other)) return degreeOf(other) - degreeOf(one);
  let place = degreeOf(one) - 1;
  while (place > 0 && factorAt(one, place) === factorAt(other, place)) place -= 1;
  return factorAt(other, place) - factorAt(one, place);
}

/** Lowest degree first, then as in a dictionary. */
export function simplestFirst(one: Monomial, other: Monomial): number {
  if (degreeOf(one) !== degreeOf(other)) return degreeOf(one) - degreeOf(other);
  return textOf(one) < textOf(other) ? -1 : 1;
}
