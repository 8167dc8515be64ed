import type { PermutationModel, Solution } from "@sfvs/core";
import { Budget, runSync } from "@sfvs/core/toolkit";
import { type Case, faultOf, permutationEdges, type Random, randomVertices } from "@sfvs/testing";
import { expect } from "vitest";
import { rankInput } from "../src/diagram.js";
import { Search, type Tuning } from "../src/tuned/search/search.js";

export type Instance = Case & PermutationModel;

/** Scores that often tie, in no order. */
export function scoredInstance(random: Random, n: number): Instance {
  const scores = random.pick([4, 1000, 1000]);
  const line = (): number[] => Array.from({ length: n }, () => random.between(0, scores) / 4 - 1);
  const model = { top: line(), bottom: line() };
  return { ...model, ...randomVertices(random, n), edges: permutationEdges(model) };
}

/** Numbered along the top line, with no vertex more than `band` places from home. */
export function diagramOf(random: Random, n: number, band = Infinity): Instance {
  const top = Array.from({ length: n }, (_, v) => v);
  const bottom = top.map((v) => (band === Infinity ? random.next() : v + random.next() * band));
  return { top, bottom, ...randomVertices(random, n), edges: permutationEdges({ top, bottom }) };
}

/** Nearly in order, but for a few vertices that move anywhere. */
export function withOutliers(random: Random, n: number): Instance {
  const instance = closeContest(random, n, 8);
  const model = {
    top: instance.top,
    bottom: Array.from(instance.bottom, (own) => (random.next() < 0.1 ? n * random.next() : own)),
  };
  return { ...instance, ...model, edges: permutationEdges(model) };
}

/** A few fixed vertices, and terminals heavy enough for a forest to rival the set of all plain vertices. */
export function closeContest(random: Random, n: number, band = Infinity): Instance {
  const instance = diagramOf(random, n, band);
  const boost = random.pick([1, 2, 3, 4]);
  const share = random.pick([0.1, 0.5, 0.5, 0.9, 1]);
  const terminal = instance.terminal.map(() => Number(random.next() < share));
  const fixed = new Uint8Array(n);
  for (let count = random.pick([0, 0, 1, 3]); count > 0; count--) fixed[random.between(0, n - 1)] = 1;
  return { ...instance, terminal, fixed, weight: instance.weight.map((own, v) => (terminal[v] ? own * boost : own)) };
}

/** The least cost by the threshold sweep alone: no index, no bounds, and no code shared with the solver. */
export function plainSweep({ bottom, weight, terminal, fixed }: Instance): number {
  const unseen = Array.from(bottom).sort((a, b) => a - b);
  let states = [[0, 0, 0, 0, 0, 0]];
  for (let v = 0; v < bottom.length; v++) {
    const k = unseen.indexOf(bottom[v]);
    unseen.splice(k, 1);
    const next: number[][] = [];
    for (const before of states) {
      const [first, second, alpha, beta, sigma] = before.map((count) => (count > k ? count - 1 : count));
      const cost = before[5];
      if (!fixed[v]) next.push([first, second, alpha, beta, sigma, cost + weight[v]]);
      if (k < before[terminal[v] ? 2 : 3]) continue;
      const x = Math.max(second, k);
      if (k >= before[0]) next.push([k, first, alpha, beta, terminal[v] ? k : sigma, cost]);
      else if (terminal[v]) next.push([first, x, x, x, Math.max(sigma, x), cost]);
      else next.push([first, x, x, k < before[4] ? Math.min(sigma, x) : beta, sigma, cost]);
    }
    states = [];
    for (const s of next.sort((a, b) => a[5] - b[5] || a[0] - b[0] || a[1] - b[1] || a[2] - b[2] || a[3] - b[3])) {
      const beats = (r: number[]): boolean =>
        r[0] <= s[0] && r[1] <= s[1] && r[2] <= s[2] && r[3] <= s[3] && r[4] <= s[4];
      if (states.findLast(beats) === undefined) states.push(s);
    }
  }
  return states[0]?.[5] ?? Infinity;
}

/** The search for wide diagrams. Unless `tuning` says otherwise it gives up its plain sweep at once, for the bounds. */
export function searchWith(instance: Instance, tuning: Partial<Tuning>): Solution {
  const all = { affordable: 0, width: 1, cell: 2, stride: 1, ...tuning };
  return runSync(new Search(rankInput(instance).diagram, new Budget(), all).steps());
}

export function expectOptimal(instance: Instance, solution: Solution, optimum: number): void {
  expect(faultOf(instance, solution, optimum)).toBeUndefined();
  expect(solution.lowerBound).toBe(optimum);
}
