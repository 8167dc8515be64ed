// One contender on the task that comes in on standard input. It prints the answer as JSON.
import { buffer } from "node:stream/consumers";
import { deserialize } from "node:v8";
import { edgesOf, type Problem, type SolvedResult } from "@sfvs/core";
import { LimitError, multiwayCut, solve } from "@sfvs/solve";
import { type Answer, problemOf, type Task } from "./task.js";

/** For a problem whose ids are its vertex numbers. */
function removedItems(problem: Problem, { removed, removedEdges }: SolvedResult): number[] {
  if (!removedEdges) return removed.map(Number);
  const gone = new Set(removedEdges.map(String));
  const edges = edgesOf(problem);
  return [...Array(edges.length / 2).keys()].filter((e) => gone.has(`${edges[2 * e]},${edges[2 * e + 1]}`));
}

async function answer(contender: string, task: Task, timeLimit: number): Promise<Answer> {
  const problem = problemOf(task);
  if (contender === "HiGHS") return (await import("./peers/highs.js")).solveOnHighs(problem, task, timeLimit);
  if (contender === "Greedy") return (await import("./peers/greedy.js")).greedyArcSet(problem);
  const { capacity, remove, cut } = task;
  try {
    const result = await (cut
      ? multiwayCut(problem, { timeLimit, deletableTerminals: true })
      : solve(problem, { timeLimit, capacity, remove, reference: contender === "Paper" }));
    if (result.status === "infeasible") throw new Error(`${task.name} has a solution, yet came out infeasible.`);
    const removed = task.problem && removedItems(problem, result);
    return { weight: result.weight, lowerBound: result.lowerBound, removed, seconds: result.seconds.solve };
  } catch (error) {
    if (error instanceof LimitError) return { lowerBound: 0, seconds: 0, refused: true };
    throw error;
  }
}

const [contender, timeLimit] = process.argv.slice(2);
console.log(JSON.stringify(await answer(contender, deserialize(await buffer(process.stdin)), Number(timeLimit))));
