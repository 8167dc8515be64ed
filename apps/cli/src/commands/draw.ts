import { type GraphClass, InputError, type Problem } from "@sfvs/core";
import type { DrawOptions } from "@sfvs/draw";
import { recognize, verify } from "@sfvs/solve";
import { EXIT, raiseExitStatus } from "../exit.js";
import type { Flags } from "../flags/types.js";
import { inputPaths, readOne } from "../input.js";
import { readSolution } from "../solution-file.js";
import { solveWithProgress } from "../solve-with-progress.js";
import { OutputFile } from "../system/output-file.js";
import { warnNotices } from "../system/streams.js";

interface DrawFlags extends Flags, Pick<DrawOptions, "view" | "theme" | "width" | "title"> {
  readonly solution?: string;
  readonly solve: boolean;
  readonly obstruction?: GraphClass;
}

type Marks = Pick<DrawOptions, "removed" | "highlight">;

export async function drawCommand(path: string, flags: DrawFlags): Promise<void> {
  const { output = "-", solution, view, theme, width, title, top = "top", bottom = "bottom" } = flags;
  if (/\.(png|jpe?g|pdf|gif|webp)$/i.test(output)) {
    throw new InputError("sfvs draws SVG only.", { file: output, hint: "End the name in .svg." });
  }
  const file = new OutputFile("-o", output, [...inputPaths(path, flags), ...(solution ? [solution] : [])]);
  const { problem, axis } = await readOne(path, flags);
  const marks = { ...(await solutionMarks(problem, flags)), ...(await obstructionMarks(problem, flags.obstruction)) };
  const cliques =
    problem.kind === "graph" && !view ? await recognize(problem, { classes: ["cobipartite"] }) : undefined;
  const sides = cliques?.classes.cobipartite?.sides;
  const { draw } = await import("@sfvs/draw");
  await file.write([draw(problem, { ...marks, sides, axis, rails: [top, bottom], view, theme, width, title })]);
}

async function solutionMarks(problem: Problem, flags: DrawFlags): Promise<Marks> {
  if (flags.solution === undefined && flags.solve && !flags.obstruction) {
    const { removed, cycle } = await solveWithProgress({ goal: "solve" }, problem, flags);
    if (!cycle) return { removed };
    warnNotices(["There is no solution: the highlighted fixed vertices close a cycle through a terminal."]);
    raiseExitStatus(EXIT.negative);
    return { highlight: { vertices: cycle, label: "cycle of fixed vertices" } };
  }
  warnNotices(problem.notices);
  if (flags.solution === undefined) return {};
  const removed = [...(await readSolution(flags.solution, problem)).removed];
  const { valid, cycle } = verify(problem, removed);
  if (!valid) {
    warnNotices(["The solution is not valid; sfvs verify says why."]);
    raiseExitStatus(EXIT.negative);
  }
  return { removed, highlight: cycle && { vertices: cycle, label: "cycle that is left" } };
}

async function obstructionMarks(problem: Problem, name: GraphClass | undefined): Promise<Marks> {
  if (!name) return {};
  const { member, obstruction } = (await recognize(problem, { classes: [name], explain: true })).classes[name] ?? {};
  if (obstruction) return { highlight: { vertices: obstruction.vertices, label: `not ${name}` } };
  warnNotices([`There is no obstruction to show: the graph ${member ? "is" : "may be"} in the class ${name}.`]);
  return {};
}
