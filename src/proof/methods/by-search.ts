// The last methods, for what no theorem and no test of the splits has decided. They can only refute.
import { range } from "../../base/counting.js";
import { InputError } from "../../base/errors.js";
import { isPiecewise } from "../algebra/expression.js";
import type { Evidence } from "../certificate/evidence.js";
import { type Claim, claimAbout } from "../claim/claim.js";
import { splitAt } from "../claim/splits.js";
import { withoutNotation } from "../reading/at-one-k.js";
import type { CostFormula } from "../reading/formula.js";
import { decide } from "./abortable.js";
import { byCases, bySplits } from "./by-splits.js";
import { type Method, type Run, tryInOrder } from "./method.js";
import { MAX_SEARCH_K, type searchTuples } from "./search/random-tuples.js";
import { counterexampleFrom } from "./superadditivity/decision.js";

/** A claim for every k is settled exactly at these k, if its form allows, and searched at the others. */
const EXACT_SIZES = [2, 3];
const SEARCHED_SIZES = range(2, 8);

const SEARCH = "a random search for a counterexample, with exact bounds";
const THEOREMS = "the theorems on functions of the range, the variance, the median, the sum and the mean";

async function search(formula: CostFormula, k: number, signal?: AbortSignal): Promise<ReturnType<typeof searchTuples>> {
  const { over, expression, domain } = withoutNotation(formula, k);
  if (over !== "pair") return decide("searchTuples", [expression, k, domain], signal);
  const decision = await decide("decideSuperadditivity", [expression], signal);
  return "violation" in decision ? counterexampleFrom(decision.violation, k) : undefined;
}

/** At one k. Enumeration has made its own search of each split, and superadditivity that of a pair cost. */
export const bySearch: Method = async (claim, { signal }, open) => {
  const { k } = claim;
  const about = open?.about ?? claim.formula();
  const isSearched = open?.method === "exhaustive" || (about.over === "pair" && open?.method === "search");
  if (k === "all" || k === 1 || isSearched) return undefined;
  const found = k <= MAX_SEARCH_K ? await search(about, k, signal) : undefined;
  if (found) return { kind: "counterexample", about, method: "search", ...found };
  const tried = [
    ...(open?.tried ?? []),
    k <= MAX_SEARCH_K ? SEARCH : `no search, since it stops at k = ${MAX_SEARCH_K}`,
  ];
  return { kind: "open", about, method: "search", split: open?.split ?? splitAt(k, 1n), tried };
};

/** What `attempt` gives, unless it passes a limit of size. */
async function withinLimits<Result>(attempt: () => Promise<Result>): Promise<Result | undefined> {
  try {
    return await attempt();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

async function settleExactly({ typed }: Claim, size: number, run: Run): Promise<Evidence | undefined> {
  const { over, expression } = withoutNotation(typed, size);
  if (over === "pair" || !isPiecewise(expression)) return undefined;
  return tryInOrder([bySplits, byCases, bySearch], claimAbout(typed, size), {
    ...run,
    out: undefined,
    plan: undefined,
  });
}

/** A counterexample at any k refutes the claim for every k. */
export const bySmallSizes: Method = async (claim, run) => {
  const about = claim.typed;
  if (claim.k !== "all" || about.over === "pair") return undefined;
  const exact = [];
  for (const size of EXACT_SIZES) {
    const evidence = await withinLimits(() => settleExactly(claim, size, run));
    if (evidence?.kind === "counterexample") return { ...evidence, about };
    if (evidence) exact.push({ size, evidence });
  }
  const searched = [];
  for (const size of SEARCHED_SIZES) {
    const attempt = await withinLimits(async () => ({ found: await search(about, size, run.signal) }));
    if (attempt?.found) return { kind: "counterexample", about, method: "search", ...attempt.found };
    if (attempt) searched.push(size);
  }
  const tried = [
    THEOREMS,
    ...(exact.length > 0 ? [`exact methods, at k = ${exact.map(({ size }) => size).join(", ")}`] : []),
    ...(searched.length > 0 ? [`${SEARCH}, at k = ${searched.join(", ")}`] : []),
  ];
  // If no exact method has left a split open, the verdict names one of the first k at which nothing was tried.
  const open = exact.map(({ evidence }) => evidence).find((evidence) => evidence.kind === "open");
  const split = open?.split ?? splitAt(Math.max(...SEARCHED_SIZES) + 1, 1n);
  return { kind: "open", about, method: "search", split, tried };
};
