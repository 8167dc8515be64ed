import { posix } from "node:path";
import type { DirectedProblem } from "@sfvs/core";
import { directedProblem } from "@sfvs/core/toolkit";
import { linesOf, numbered, plainVertices, textOf } from "./files.js";

const EDGE_LINES = { ".aeon.gz": /^(\w+) -[>|?]+ (\w+)/, ".d.gz": /^a (\d+) (\d+)/, ".edges.gz": /^(\S+) (\S+)/ };

interface Cruise {
  readonly modules: { source: string; dependencies: { resolved: string }[] }[];
}

/** The edges of a file as pairs of names. One with no known ending lists successors, as in PACE 2022. */
function pairsIn(file: string): string[][] {
  if (file.endsWith(".madge.json.gz")) {
    const imports: { [module: string]: string[] } = JSON.parse(textOf(file));
    return Object.keys(imports).flatMap((from) => imports[from].map((to) => [from, to]));
  }
  if (file.endsWith(".depcruise.json.gz")) {
    const { modules }: Cruise = JSON.parse(textOf(file));
    return modules.flatMap(({ source, dependencies }) => dependencies.map(({ resolved }) => [source, resolved]));
  }
  const lines = linesOf(file);
  const pattern = Object.entries(EDGE_LINES).find(([ending]) => file.endsWith(ending))?.[1];
  if (pattern) return lines.map((line) => pattern.exec(line)?.slice(1) ?? []).filter((pair) => pair.length > 0);
  const [, ...successors] = lines.filter((line) => !line.startsWith("%"));
  return successors.flatMap((line, at) => Array.from(line.matchAll(/\d+/g), ([to]) => [String(at + 1), to]));
}

/**
 * The variant `plain` has unit weights and only terminals. `folders` joins the modules of each folder, and an edge
 * weighs its imports. `mixed` has a fifth of the vertices as terminals, weights to 20, and some items fixed.
 */
export function directedProblemOf(file: string, variant: string, removesEdges: boolean): DirectedProblem {
  const listed = pairsIn(file);
  const folders = (): string[][] => listed.map((pair) => pair.map(posix.dirname)).filter(([from, to]) => from !== to);
  const names = (variant === "folders" ? folders() : listed).flat();
  const { numbers, count } = numbered(names);
  const problem = directedProblem({ ...plainVertices(count), edges: numbers });
  const { edges, terminal, edgeWeight, edgeFixed } = problem;
  if (variant !== "folders") edgeWeight.fill(1);
  if (variant !== "mixed") return problem;

  // The "minimal standard" generator of Park and Miller, with which the known optima were made.
  let state = 1;
  const below = (limit: number): number => {
    state = (48271 * state) % (2 ** 31 - 1);
    return state % limit;
  };
  for (const v of terminal.keys()) terminal[v] = Number(below(5) === 0);
  const nameOf = [...new Set(names)];
  // No cycle through a terminal is all fixed.
  const canFix = (item: number): boolean =>
    removesEdges ? nameOf[edges[2 * item]] < nameOf[edges[2 * item + 1]] : !terminal[item];
  const [weight, fixed] = removesEdges ? [edgeWeight, edgeFixed] : [problem.weight, problem.fixed];
  for (const item of weight.keys()) {
    weight[item] = 1 + below(20);
    fixed[item] = Number(below(10) === 0 && canFix(item));
  }
  return problem;
}
