import type { Budget, Steps } from "@sfvs/core/toolkit";
import type { Line } from "../line/line.js";
import { type Answer, estimate } from "./estimate.js";
import { twoTracks } from "./two-tracks.js";
import { zoneSweep } from "./zone-sweep/zone-sweep.js";

/**
 * At this many steps for each interval, the sweep finishes sooner than an estimate of the rest would, and pruning
 * by leads would not repay its pass.
 */
const LINEAR_STEPS = 96;

/**
 * The heaviest feasible set of a line, or a good one if the budget runs out. Returns `undefined` if the fixed intervals
 * are infeasible. With `pendant`, a kept terminal may meet only one kept interval: a plain one that contains it.
 */
export function* heaviestSet(line: Line, budget: Budget, pendant = false): Steps<Answer | undefined> {
  const { terminal, fixed } = line;
  if (!terminal.includes(1)) return { kept: new Uint8Array(terminal.length).fill(1) };
  if (!pendant && !terminal.includes(0) && !fixed.includes(1)) return { kept: yield* twoTracks(line) };
  const sweep = zoneSweep(line, { pendant });
  while (!sweep.advance(line.length)) {
    const slow = sweep.states.work > LINEAR_STEPS * sweep.next();
    if (slow) sweep.pruneByLeads();
    if ((slow && budget.expired) || sweep.bytes() > budget.memoryLimit) return yield* estimate(line, sweep, pendant);
    budget.report({ lowerBound: sweep.loss(), fraction: sweep.gap() / line.length });
    yield;
  }
  return sweep.infeasible() ? undefined : { kept: sweep.kept() };
}
