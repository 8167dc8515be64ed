import type { Sweep } from "./sweep/sweep.js";

/** A sweep that seems the slower still gets this share of the favourite's work, as its hard part may be behind it. */
const OUTSIDER_SHARE = 1 / 16;

/** The sweep with the least work ahead of it, if it goes on as it began. */
export function favourite(sweeps: readonly Sweep[]): Sweep {
  const ahead = (sweep: Sweep): number => (sweep.work * sweep.stepsLeft) / (sweep.step + 1);
  return sweeps.reduce((best, sweep) => (ahead(sweep) < ahead(best) ? sweep : best));
}

/** Of sweeps along rival orders, the one whose turn it is. */
export function nextInRace(sweeps: readonly Sweep[]): Sweep {
  const best = favourite(sweeps);
  return sweeps.find((sweep) => sweep.work < OUTSIDER_SHARE * best.work) ?? best;
}
