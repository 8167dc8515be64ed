import type { Steps } from "@sfvs/core/toolkit";
import type { Incumbent } from "../incumbent.js";
import type { Kernel } from "../kernel.js";
import type { Weighted } from "../weighted.js";
import type { Entrant } from "./portfolio.js";

/** What the engines of one piece may use. */
export interface Resources {
  /** The share of its cooling that annealing must have done by now, to end in time. Absent without a time limit. */
  readonly hurry: (() => number) | undefined;
  /** The bytes for all of them together. */
  readonly memory: number;
}

/** How one kind of network is solved. */
export interface Strategy<N extends Weighted> {
  /** Its arcs. Turns are measured by this. */
  sizeOf(network: N): number;
  /** Reduces the whole network, which has a solution. */
  kernelOf(network: N): Steps<Kernel<N>>;
  /** Gives a piece of the kernel a solution, and perhaps a bound, in about linear time. */
  firstAnswer(best: Incumbent<N>): Steps<void>;
  /** The engines for a piece that is still open, in the order of their turns. */
  portfolio(best: Incumbent<N>, resources: Resources): Entrant[];
}
