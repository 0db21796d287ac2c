// Requests to the solver HiGHS. It runs in highs-thread.ts, on a thread that starts at the first call.
import { type Call, startBlocking } from "../../../base/blocking.js";
import { packageFile } from "../../../base/package.js";

/** Bounds on how often each row is covered. */
export interface Rows {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** Each column covers the same number of rows. */
export interface Columns {
  readonly costs: Float64Array;
  readonly rows: Int32Array;
}

/** Bounds on a sum of variables, each given with its coefficient. */
export interface LinearConstraint {
  readonly terms: readonly (readonly [number, number])[];
  readonly lower: number;
  readonly upper: number;
}

export type Request =
  /** Any mixed-integer program. Each variable lies between 0 and its capacity, and the first so many are whole. */
  | {
      readonly kind: "mixed";
      readonly costs: readonly number[];
      readonly capacities: readonly number[];
      readonly whole: number;
      /** The whole variables that are 1 in some solution, where the others are 0. */
      readonly start: readonly number[];
      readonly constraints: readonly LinearConstraint[];
      /** A solution is optimal if none costs less by more than this. */
      readonly gap: number;
      readonly nodes: number;
      readonly work: number;
    }
  /** Adds columns to the linear program, and solves it. With `rows` it starts a new one. */
  | { readonly kind: "relax"; readonly rows?: Rows; readonly columns: Columns }
  /** Solves in whole numbers. The first `known` columns are a solution. `work` bounds simplex iterations times columns. */
  | {
      readonly kind: "choose";
      readonly rows: Rows;
      readonly columns: Columns;
      readonly known: number;
      readonly nodes: number;
      readonly work: number;
    };

export interface Answer {
  /** For each column, and for each row. */
  readonly values: Float64Array;
  readonly duals: Float64Array;
  readonly isOptimal: boolean;
}

let call: Call<Request, Answer> | undefined;

export function askSolver(request: Request, progress?: (share: number) => void): Answer {
  call ??= startBlocking(packageFile("dist/bundled/highs.js"));
  return call(request, progress);
}
