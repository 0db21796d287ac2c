// Symmetric systems, by Cholesky's factorisation. The matrix library is loaded only when one is met.
import type * as Matrices from "ml-matrix";
import { createRequire } from "node:module";

/** A variable is determined by the earlier ones if they leave less than this share of its variance unexplained. */
const SINGULAR = 1e-11;

export interface Factorisation {
  /** The x with matrix · x = vector. */
  solve(vector: readonly number[]): number[];
  /** The inverse of the lower triangle L, where matrix = L·Lᵀ. */
  inverseRoot(): number[][];
}

/** For a positive semidefinite matrix: its factorisation, or the first row that the earlier ones determine. */
export function factorise(matrix: readonly (readonly number[])[]): Factorisation | { readonly dependent: number } {
  const { CholeskyDecomposition, inverse, Matrix } = createRequire(import.meta.url)("ml-matrix") as typeof Matrices;
  const cholesky = new CholeskyDecomposition(new Matrix(matrix.map((row) => [...row])));
  const root = cholesky.lowerTriangularMatrix;
  const dependent = matrix.findIndex((row, place) => !(root.get(place, place) ** 2 > SINGULAR * row[place]));
  if (dependent >= 0) return { dependent };
  return {
    solve: (vector) => cholesky.solve(Matrix.columnVector([...vector])).to1DArray(),
    inverseRoot: () => inverse(root).to2DArray(),
  };
}

function weightedDot(one: Float64Array, other: Float64Array, weights: Float64Array): number {
  let sum = 0;
  for (let place = 0; place < one.length; place++) sum += one[place] * weights[place] * other[place];
  return sum;
}

/** The weighted sums of products of each two variables. */
export function crossProducts(variables: readonly Float64Array[], weights?: Float64Array): number[][] {
  const products = variables.map(() => variables.map(() => 0));
  variables.forEach((one, row) => {
    for (let column = 0; column <= row; column++) {
      products[row][column] = weights ? weightedDot(one, variables[column], weights) : dot(one, variables[column]);
      products[column][row] = products[row][column];
    }
  });
  return products;
}

export function dot(one: ArrayLike<number>, other: ArrayLike<number>): number {
  let sum = 0;
  for (let place = 0; place < one.length; place++) sum += one[place] * other[place];
  return sum;
}

/** The sum of the variables, each times its coefficient. It is written to `sums`, if that is given. */
export function combination(
  variables: readonly Float64Array[],
  coefficients: readonly number[],
  sums: Float64Array = new Float64Array(variables[0].length),
): Float64Array {
  sums.fill(0);
  variables.forEach((values, variable) => {
    for (let subject = 0; subject < sums.length; subject++) sums[subject] += coefficients[variable] * values[subject];
  });
  return sums;
}
