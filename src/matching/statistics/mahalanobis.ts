// Coordinates in which Euclidean distance is Mahalanobis distance.
import { combination, crossProducts, factorise } from "./matrices.js";
import { meanOf } from "./moments.js";

/** The covariance is pooled within `groups` of subjects. `dependent` is the first variable that makes it singular. */
export function whitened(
  variables: readonly Float64Array[],
  groups: readonly (readonly number[])[],
): Float64Array[] | { readonly dependent: number } {
  const count = variables[0].length;
  const centred = variables.map((values) => {
    const residuals = new Float64Array(count);
    for (const members of groups) {
      const offsets = members.map((member) => values[member] - values[members[0]]);
      const mean = meanOf(offsets);
      for (const [place, member] of members.entries()) residuals[member] = offsets[place] - mean;
    }
    return residuals;
  });
  const covariance = crossProducts(centred).map((row) => row.map((product) => product / (count - groups.length)));
  const factors = factorise(covariance);
  return "dependent" in factors ? factors : factors.inverseRoot().map((row) => combination(variables, row));
}
