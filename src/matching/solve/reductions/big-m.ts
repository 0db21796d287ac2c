// The cheapest among the largest matchings, by a big-M penalty on whoever stays unmatched.
//
// Any penalty above the cost of some largest matching will do. One far above it takes the precision from the costs, so
// the problem is then solved again with a penalty of twice the cost that was found.
import type { Costed } from "./lagrangian.js";

/** `excess` is how many times the cost the penalty may be, and `solveAt` returns the best matching under a penalty. */
export function withBigM<Tuple>(
  first: number,
  excess: number,
  solveAt: (penalty: number) => Costed<Tuple>,
  isSettled?: (found: Costed<Tuple>) => boolean,
): Costed<Tuple> {
  let penalty = first;
  for (;;) {
    const found = solveAt(penalty);
    if (found.cost === 0 || found.cost > penalty / excess || isSettled?.(found)) return found;
    penalty = 2 * found.cost;
  }
}
