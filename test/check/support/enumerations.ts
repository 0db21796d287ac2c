// Certificates of enumerations with the right counts and totals, whether or not the claim is true.
import { proof } from "./cases";
import { differenceUnder, firstTuples, upTo } from "./truth";

/** The values 0, …, 0, 1, …, 1 at which only this gap is open. */
export const stepAt = (k, gap) => upTo(2 * k).map((index) => Number(index > gap));

const sumAt = (values, indices) => indices.reduce((sum, index) => sum + values[index - 1], 0);

/** The two factors of the squared distance: each tuple's sum, less that of the lowest k. */
const FACTORS = [
  (values, first) => sumAt(values, first) - sumAt(values, upTo(first.length)),
  (values, first) => sumAt(values, upTo(values.length)) - sumAt(values, first) - sumAt(values, upTo(first.length)),
];

/** The cost has whole coefficients. */
export function enumeration(cost, k, start = 0, end = firstTuples(k).length) {
  const splits = firstTuples(k).slice(start, end);
  const forms = cost === "squared" ? FACTORS : [differenceUnder(cost)];
  const total = (form, gap) => splits.reduce((sum, first) => sum + form(stepAt(k, gap), first), 0);
  return {
    ...proof(1, { cost, k }, "exhaustive"),
    verdict: splits.length === firstTuples(k).length ? "proved" : "partial",
    ranks: { start: `${start}`, end: `${end}` },
    splits: `${end - start}`,
    totals: forms.map((form) => upTo(2 * k - 1).map((gap) => `${total(form, gap)}`)),
  };
}
