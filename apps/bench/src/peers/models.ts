// What a practised user would write without sfvs.
import { edgesOf, type IntervalProblem, type Problem } from "@sfvs/core";
import { positionsOf } from "@sfvs/core/toolkit";
import { itemsOf, type Task } from "../task.js";
import { visibleCliques } from "./cliques.js";
import { Program } from "./program.js";

/** From this capacity on, a constraint for each clique is too long, and running counts do better. */
const DEEP = 30;

/** Whether the program is the whole question. Otherwise it lacks the cycles that no clique holds. */
export const isComplete = (problem: Problem, task: Task): boolean =>
  Boolean(task.cut || task.capacity || problem.kind === "interval");

/** For a simple graph, or a model with closed ends. Weights are positive integers. */
export function programOf(problem: Problem, task: Task): Program {
  const program = new Program(itemsOf(problem, task));
  const { capacity = 2 } = task;
  if (task.cut) addLabels(program, problem);
  else if (problem.kind === "interval" && capacity >= DEEP && !problem.terminal.includes(0)) {
    addRunningCounts(program, problem, capacity);
  } else for (const clique of visibleCliques(problem)) addClique(program, clique, problem.terminal, capacity);
  return program;
}

/** A clique keeps at most `capacity` vertices, unless its variable `free` is 1: then it keeps no terminal. */
function addClique(program: Program, clique: number[], terminal: Uint8Array, capacity: number): void {
  const terminals = clique.filter((v) => terminal[v]);
  if (clique.length <= capacity || terminals.length === 0) return;
  const excess = clique.length - terminals.length - capacity;
  if (excess <= 0) {
    program.atLeast(clique.length - capacity, clique);
    return;
  }
  const free = program.variable();
  program.atLeast(clique.length - capacity, clique, [[excess, free]]);
  program.atLeast(terminals.length - capacity, terminals, [[-capacity, free]]);
  for (const v of terminals) program.atLeast(0, [v], [[-1, free]]);
}

/** The rows kept in a clique are those of the last, less what has ended, with what has begun: a network matrix. */
function addRunningCounts(program: Program, { start, end }: IntervalProblem, capacity: number): void {
  const byStart = [...start.keys()].sort((u, v) => start[u] - start[v]);
  const byEnd = [...end.keys()].sort((u, v) => end[u] - end[v]);
  let last = program.variable(0);
  for (let begins = 0, ends = 0; begins < byStart.length; ) {
    const [begun, ended]: number[][] = [[], []];
    while (end[byEnd[ends]] < start[byStart[begins]]) ended.push(byEnd[ends++]);
    while (start[byStart[begins]] <= end[byEnd[ends]]) begun.push(byStart[begins++]);
    const kept = program.variable(capacity);
    const less = [last, ...ended].map((variable) => [-1, variable]);
    program.exactly(begun.length - ended.length, [kept, ...begun], less);
    last = kept;
  }
}

/** A kept vertex takes the label of one terminal, and passes it to each kept neighbour. */
function addLabels(program: Program, problem: Problem): void {
  const terminals = [...positionsOf(problem.terminal, 1)];
  const labels = Array.from(problem.terminal, (isTerminal, v) =>
    terminals.map((owner) => program.variable(Number(!isTerminal || owner === v))),
  );
  for (const [v, own] of labels.entries()) program.exactly(1, [v, ...own]);
  const edges = edgesOf(problem);
  for (const [end, from] of edges.entries()) {
    const to = edges[end ^ 1];
    for (const k of terminals.keys()) program.atLeast(0, [to, labels[to][k]], [[-1, labels[from][k]]]);
  }
}
