import { type GraphClass, InputError, type Problem, type RelatedClass } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { type DrawOptions, draw } from "@sfvs/draw";
import { parsePosition, type Reading, type ReadOptions } from "@sfvs/io";
import { recognize } from "@sfvs/solve";
import { ruleOf } from "../calls/solve.js";
import { checkSolution } from "../check.js";
import { EXIT, raiseExitStatus } from "../exit.js";
import type { Flags } from "../flags/types.js";
import { inputPaths, readOne } from "../input.js";
import { solveWithProgress } from "../solve-with-progress.js";
import { InputFile } from "../system/input-file.js";
import { OutputFile } from "../system/output-file.js";
import { warnNotices } from "../system/streams.js";

interface DrawFlags extends Flags, Pick<DrawOptions, "view" | "theme" | "width" | "title" | "only"> {
  readonly solution?: string;
  readonly solve: boolean;
  readonly obstruction?: GraphClass | RelatedClass;
  readonly range?: string;
}

export async function drawCommand(path: string, flags: DrawFlags): Promise<void> {
  const { output = "-", solution, view, theme, width, title, only, top = "top", bottom = "bottom" } = flags;
  if (/\.(png|jpe?g|pdf|gif|webp)$/i.test(output)) {
    throw new InputError("sfvs draws SVG only.", { file: output, hint: "End the name in .svg." });
  }
  const file = new OutputFile("-o", output, [...inputPaths(path, flags), ...(solution ? [solution] : [])]);
  const reading = await readOne(path, flags);
  const { problem, axis, subject } = reading;
  const range = flags.range === undefined ? undefined : rangeOf(flags.range, axis, flags);
  const marks = { ...(await solutionMarks(reading, flags)), ...(await obstructionMarks(problem, flags.obstruction)) };
  const cliques =
    problem.kind === "graph" && !view ? await recognize(problem, { classes: ["cobipartite"] }) : undefined;
  const sides = cliques?.classes.cobipartite?.sides;
  await file.write([
    draw(problem, { ...marks, sides, axis, subject, rails: [top, bottom], range, only, view, theme, width, title }),
  ]);
}

function rangeOf(text: string, axis: Reading["axis"], { dateOrder }: Flags): DrawOptions["range"] {
  const ends = text.split(",");
  if (ends.length !== 2)
    throw new InputError(`--range takes two places with a comma between them, not ${quote(text)}.`);
  const [from, to] = ends.map((end) => parsePosition(end, axis, { dateOrder }));
  return [from, to];
}

async function solutionMarks(reading: Reading & { options: ReadOptions }, flags: DrawFlags): Promise<DrawOptions> {
  const { problem } = reading;
  const asked = ruleOf(flags, reading.rule);
  if (flags.solution === undefined && flags.solve && !flags.obstruction) {
    const result = await solveWithProgress({ goal: "solve", ...asked }, problem, flags);
    if (result.status !== "infeasible") return result;
    warnNotices(["There is no solution: what is highlighted is fixed, and breaks the rule by itself."]);
    raiseExitStatus(EXIT.negative);
    return result;
  }
  warnNotices(problem.notices);
  if (flags.solution === undefined) return { capacity: asked.capacity, gap: asked.gap };
  const { claim, rule, verdict } = await checkSolution(new InputFile(flags.solution), reading, flags);
  const { valid, cycle, clash } = verdict;
  if (!valid) warnNotices(["The solution is not valid; sfvs verify says why."]);
  const label = cycle && rule.capacity === undefined ? "cycle that is left" : "overlap that is left";
  const fault = cycle ?? clash;
  return {
    removed: claim.removed,
    removedEdges: claim.removedEdges,
    lanes: valid ? claim.lanes : undefined,
    capacity: rule.capacity,
    gap: rule.gap,
    highlight: fault && { vertices: fault, label },
  };
}

async function obstructionMarks(problem: Problem, name: DrawFlags["obstruction"]): Promise<DrawOptions> {
  if (!name) return {};
  const { member, obstruction } = (await recognize(problem, { classes: [name], explain: true })).classes[name] ?? {};
  if (obstruction) return { highlight: { vertices: obstruction.vertices, label: `not ${name}` } };
  warnNotices([`There is no obstruction to show: the graph ${member ? "is" : "may be"} in the class ${name}.`]);
  return {};
}
