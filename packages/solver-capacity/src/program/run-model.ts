import type { Highs } from "highs";
import type { Program } from "./formulation.js";

/** What HiGHS has to tell, in its own floating point. */
export interface News {
  /** The columns of a better solution. */
  readonly values?: Float64Array;
  readonly bound?: number;
  /** The run has ended: `"interrupted"` if it was asked to. */
  readonly end?: "finished" | "interrupted";
}

/**
 * Solves a program and blocks meanwhile. HiGHS is interrupted when `tell` returns true, but it asks only now and then.
 * The text of this function is also what a worker runs, so it may use nothing outside itself.
 */
export function runModel(highs: Highs, program: Program, seconds: number, tell: (news: News) => unknown): void {
  const { callbackType, modelStatus } = highs.constants;
  const model = highs.createModel(program.model);
  try {
    model.options.set({ output_flag: false, mip_rel_gap: 0 });
    if (seconds < Infinity) model.options.set("time_limit", seconds);
    model.setSolution({ colValue: program.start });
    const { modelStatus: status } = model.run({
      [callbackType.mipImprovingSolution](event) {
        tell({ values: event.data.mip_solution });
      },
      [callbackType.mipInterrupt](event) {
        if (tell({ bound: event.data.mip_dual_bound })) event.interrupt();
      },
    });
    const stopped = status === modelStatus.interrupted || status === modelStatus.timeLimit;
    // The program has a solution, so any other status is a numerical failure, and its figures mean nothing.
    if (stopped || status === modelStatus.optimal) {
      tell({ values: model.getSolution().colValue, bound: Number(model.info.get("mip_dual_bound")) });
    }
    tell({ end: status === modelStatus.interrupted ? "interrupted" : "finished" });
  } finally {
    model.dispose();
  }
}
