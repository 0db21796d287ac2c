// `prove --estimate`: the size of an enumeration, and the time that it would take here. It proves and writes nothing.
import { InputError } from "../base/errors.js";
import { claimAbout } from "./claim/claim.js";
import type { ProveOptions } from "./claim/options.js";
import { planOf } from "./methods/by-splits.js";
import { timeBySampling } from "./methods/exhaustive/sampling-time.js";
import { scheduleFor } from "./methods/exhaustive/schedule.js";
import { splitsComeFirst } from "./methods/order.js";
import { runOf } from "./prove.js";
import type { CostFormula } from "./reading/formula.js";

export interface Estimate {
  readonly cost: string;
  readonly k: number;
  /** Those of the shard, if one was named. */
  readonly splits: string;
  readonly workers: number;
  /** From start to end, whatever a checkpoint holds. Null if a sampled split does not hold, which would end the run early. */
  readonly seconds: number | null;
}

export async function estimate(typed: CostFormula, options: ProveOptions): Promise<Estimate> {
  const { k } = options;
  const claim = claimAbout(typed, k);
  const run = runOf(claim, options);
  const cost = claim.polynomial();
  const way = cost && k !== "all" && splitsComeFirst(claim, run) ? planOf(cost, k, run) : undefined;
  if (!cost || k === "all" || way?.by !== "enumeration") {
    throw new InputError("--estimate is for an enumeration, and this claim would be settled without one");
  }
  const { ranks } = way;
  const splits = ranks.end - ranks.start;
  // The schedule's own guess at the time would stand beside the measured one.
  const schedule = scheduleFor(cost, k, splits, { ...options, onNotice: undefined });
  const seconds = await timeBySampling({ cost: { ...cost, syntax: undefined }, k, ranks }, schedule);
  return {
    cost: typed.text,
    k,
    splits: `${splits}`,
    workers: Math.max(1, schedule.threads),
    seconds: seconds === undefined ? null : Number(seconds.toPrecision(3)),
  };
}
