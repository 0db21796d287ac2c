// The checker's own arithmetic: fractions, and polynomials in named variables.
import { readable } from "./rejection.js";

/** In lowest terms, the denominator positive. */
export type Q = readonly [bigint, bigint];

/** Keyed by the sorted factors, as in "x1 x1 x3". No coefficient is zero. */
export type Poly = ReadonlyMap<string, Q>;

const HUGE = 10n ** 5000n;

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

export function q(n: bigint, d = 1n): Q {
  readable(d !== 0n && n < HUGE && -n < HUGE && d < HUGE, "a number is too large, or divided by zero");
  const common = d < 0n ? -gcd(n, d) : gcd(n, d);
  return [n / common, d / common];
}

export const plus = ([a, b]: Q, [c, d]: Q): Q => q(a * d + c * b, b * d);
export const show = ([n, d]: Q): string => (d === 1n ? `${n}` : `${n}/${d}`);
export const factors = (key: string): string[] => (key === "" ? [] : key.split(" "));

function collect(terms: readonly (readonly [string, Q])[]): Poly {
  const p = new Map<string, Q>();
  for (const [key, c] of terms) p.set(key, plus(p.get(key) ?? [0n, 1n], c));
  return new Map([...p].filter(([, [n]]) => n !== 0n));
}

export const constant = (c: Q): Poly => collect([["", c]]);
export const variable = (name: string): Poly => new Map([[name, q(1n)]]);
export const valueOf = (p: Poly): Q => p.get("") ?? q(0n);
export const sum = (parts: readonly Poly[]): Poly => collect(parts.flatMap((p) => [...p]));
export const minus = (p: Poly, r: Poly): Poly => sum([p, times(r, constant(q(-1n)))]);
export const degree = (p: Poly): number => [...p.keys()].reduce((most, key) => Math.max(most, factors(key).length), 0);
export const names = (p: Poly): string[] => [...new Set([...p.keys()].flatMap(factors))];
export const product = (parts: readonly Poly[]): Poly => parts.reduce(times, constant(q(1n)));

export function times(p: Poly, r: Poly): Poly {
  readable(p.size * r.size <= 2_000_000 && degree(p) + degree(r) <= 64, "a polynomial is too large");
  const key = (m: string, n: string): string => [...factors(m), ...factors(n)].sort().join(" ");
  return collect([...p].flatMap(([m, [a, b]]) => [...r].map(([n, [c, d]]) => [key(m, n), [a * c, b * d]] as const)));
}

export const substitute = (p: Poly, image: (name: string) => Poly): Poly =>
  sum([...p].map(([key, c]) => product([constant(c), ...factors(key).map(image)])));

/** Reads numbers, variables such as x3, brackets, + - * /, and ^ with a whole exponent. */
export function parse(text: string): Poly {
  const tokens = (text.match(/\d*\.?\d+|[a-z]\d*|\S/g) ?? []).reverse();
  const problem = `cannot read the polynomial ${JSON.stringify(text.slice(0, 60))}`;
  const take = (pattern: RegExp): string | undefined => (pattern.test(tokens.at(-1) ?? "") ? tokens.pop() : undefined);
  const expression = (): Poly => {
    const terms = [term()];
    while (/^[-+]$/.test(tokens.at(-1) ?? "")) terms.push(term());
    return sum(terms);
  };
  const term = (): Poly => {
    let p = factor();
    for (let op; (op = take(/^[*/]$/)) || /^[a-z(]/.test(tokens.at(-1) ?? "");) {
      const next = factor();
      readable(op !== "/" || degree(next) === 0, problem);
      p = times(p, op === "/" ? constant(q(valueOf(next)[1], valueOf(next)[0])) : next);
    }
    return p;
  };
  const factor = (): Poly => {
    const sign = take(/^[-+]$/);
    if (sign) return times(factor(), constant(q(sign === "-" ? -1n : 1n)));
    const token = take(/^[a-z(]|\d/);
    readable(token && token.length < 5000, problem);
    const decimal = (): Q => q(BigInt(token.replace(".", "")), 10n ** BigInt(token.split(".")[1]?.length ?? 0));
    const base = token === "(" ? expression() : /^[a-z]/.test(token) ? variable(token) : constant(decimal());
    readable(token !== "(" || take(/^\)$/), problem);
    const exponent = take(/^\^$/) ? take(/^\d\d?$/) : "1";
    readable(exponent, problem);
    return product(Array<Poly>(Number(exponent)).fill(base));
  };
  const p = expression();
  readable(tokens.length === 0, problem);
  return p;
}
