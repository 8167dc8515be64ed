import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { toInstance } from "@sfvs/core";
import { generateProblem } from "@sfvs/generate";
import { COMMANDS } from "../growth/commands.js";
import { ITEMS, SHAPES, type Shape } from "../growth/shapes.js";
import { COMMAND, inScratchFolder, measure } from "../measure.js";
import { type Cell, type GridRow, growthGrid } from "../pictures/grid.js";
import type { Section } from "../settings.js";
import { code, complain, rounded, table } from "../table.js";

/** Seconds of processor time for each command: infinite at the limit, and `undefined` where it does not apply. */
function timesOn(shape: Shape, items: number, folder: string, limit: number): (number | undefined)[] {
  const spec = shape.spec(items);
  const problem = generateProblem(spec);
  const [instance, solution] = ["instance.json", "solution.json"].map((name) => join(folder, name));
  writeFileSync(instance, JSON.stringify(toInstance(problem)));
  let solved = false;
  return COMMANDS.map(({ name, args, suits }, at) => {
    const words = args(instance, solution);
    if (suits?.(problem, shape) === false || (words.includes(solution) && !solved)) return undefined;
    try {
      const run = measure([COMMAND, ...words], limit);
      if (run && at === 0) writeFileSync(solution, run.stdout);
      solved ||= run !== undefined && at === 0;
      return run?.cpuSeconds ?? Infinity;
    } catch (error) {
      complain(`${name} on ${spec}: ${error}`);
      return Infinity;
    }
  });
}

export const growth: Section = ({ cellLimit, only, pictures }) => {
  const names = COMMANDS.map(({ name }) => name);
  const print = table("Growth at ten times the size, and processor seconds there", ["Larger instance", ...names]);
  const bare = Math.min(...Array.from({ length: 5 }, () => measure(["-e", "0"])?.cpuSeconds ?? 0));
  const cellOf = (small?: number, large?: number): Cell | undefined => {
    if (small === undefined || large === undefined) return undefined;
    if (small + large === Infinity) return { label: `over ${cellLimit} s`, factor: Infinity };
    const factor = (large - bare) / (small - bare);
    return { label: `${rounded(factor)}×`, factor };
  };
  const rows: GridRow[] = [];
  inScratchFolder((folder) => {
    for (const shape of SHAPES) {
      const spec = shape.spec(10 * ITEMS);
      if (!only.test(spec)) continue;
      const [small, large] = [ITEMS, 10 * ITEMS].map((items) => timesOn(shape, items, folder, cellLimit));
      const cells = names.map((_, at) => cellOf(small[at], large[at]));
      rows.push({ name: spec.split(":")[0], cells });
      const seconds = large.map((time = Infinity) => (time < Infinity ? ` (${rounded(time)})` : ""));
      print([code(spec), ...cells.map((cell, at) => (cell ? cell.label + seconds[at] : ""))]);
    }
  });
  if (pictures) writeFileSync(join(pictures, "growth.svg"), growthGrid(names, rows));
};
