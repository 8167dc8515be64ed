import { caseOf, forSeedsAsync, KINDS, minimalSolutions, randomProblem } from "@sfvs/testing";
import { expect, test } from "vitest";
import { solve } from "./index.js";

test("of the lightest sets, takes one that shares the most with an earlier answer", async () => {
  let moved = 0;
  await forSeedsAsync(400, async (random) => {
    const drawn = randomProblem(random, random.pick(KINDS), random.between(3, 8));
    const problem = { ...drawn, weight: drawn.weight.map(() => random.between(1, 2)) };
    const sets = minimalSolutions(caseOf(problem));
    if (sets.length === 0) return;
    const earlier = random.next() < 0.3 ? random.pick(sets) : problem.ids.filter(() => random.next() < 0.4);
    const weigh = (set) => set.reduce((total, v) => total + problem.weight[v], 0);
    const shared = (set) => set.filter((v) => earlier.includes(v)).length;
    const optimum = Math.min(...sets.map(weigh));
    const result = await solve(problem, { prefer: [...earlier, "gone"] });
    expect(result).toMatchObject({ status: "optimal", weight: optimum, lowerBound: optimum });
    expect(shared(result.removed)).toBe(Math.max(...sets.filter((set) => weigh(set) === optimum).map(shared)));
    if (String(result.removed) !== String((await solve(problem)).removed)) moved++;
  });
  expect(moved).toBeGreaterThan(10);
});

test("keeps to earlier edges, and refuses an answer of the other kind", async () => {
  const ring = { directed: true, edges: [0, 1, 2].map((v) => [v, (v + 1) % 3]) };
  for (const edge of ring.edges) {
    const prefer = { removed: [], removedEdges: [edge, [7, 8]] };
    expect((await solve(ring, { remove: "edges", prefer })).removedEdges).toEqual([edge]);
    await expect(solve(ring, { prefer })).rejects.toThrow('Pass the option remove: "edges"');
  }
});
