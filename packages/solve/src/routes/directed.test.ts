import { toInstance } from "@sfvs/core";
import { forSeedsAsync, hasNoDirectedCycle, lightestRemoval, randomProblem } from "@sfvs/testing";
import { describe, expect, test } from "vitest";
import { brokenCycle, enumerate, multiwayCut, recognize, solve, verify } from "../index.js";

const negated = (random, weights) => weights.map((weight) => (random.next() < 0.05 ? -1 - weight : weight));
const pairsOf = ({ edges, edgeWeight }) => Array.from(edgeWeight, (_, e) => [edges[2 * e], edges[2 * e + 1]]);
const isPath = (pairs, path) => path.slice(1).every((v, i) => pairs.some(([from, to]) => from === path[i] && to === v));

describe.each(["vertices", "edges"])("removing %s", (remove) => {
  test("agrees with brute force, and gives an order and true reasons", async () => {
    const outcomes = new Set();
    await forSeedsAsync(300, async (random) => {
      const drawn = randomProblem(random, "directed", random.between(0, remove === "edges" ? 4 : 8));
      const problem = {
        ...drawn,
        weight: negated(random, drawn.weight),
        edgeWeight: negated(random, drawn.edgeWeight),
      };
      const pairs = pairsOf(problem);
      const items = remove === "edges" ? { weight: problem.edgeWeight, fixed: problem.edgeFixed } : problem;
      const optimum = lightestRemoval(items, (kept) =>
        hasNoDirectedCycle(problem, remove === "edges" ? kept : (e) => pairs[e].every(kept)),
      );
      const result = await solve(toInstance(problem), { remove, explain: true });
      outcomes.add(result.status);
      if (optimum === Infinity) {
        expect(result.status).toBe("infeasible");
        const stuck = pairs.filter((ends, e) =>
          remove === "edges" ? items.fixed[e] : ends.every((v) => items.fixed[v]),
        );
        expect(isPath(stuck, [...result.cycle, result.cycle[0]])).toBe(true);
        return;
      }
      expect(result).toMatchObject({ status: "optimal", weight: optimum, solvers: ["directed"] });
      expect(verify(problem, result)).toMatchObject({ valid: true, weight: optimum });
      const gone = (result.removedEdges ?? []).map(String);
      const left = pairs.filter(
        (ends) => !gone.includes(String(ends)) && !ends.some((v) => result.removed.includes(v)),
      );
      expect(result.order.toSorted()).toEqual(problem.ids.filter((v) => !result.removed.includes(v)));
      if (!problem.terminal.includes(0)) {
        expect(left.every(([from, to]) => result.order.indexOf(from) < result.order.indexOf(to))).toBe(true);
      }
      expect(result.reasons.map(({ id, edge }) => edge ?? id)).toEqual(result.removedEdges ?? result.removed);
      for (const { id, edge, with: others } of result.reasons) {
        const weight = items.weight[edge ? pairs.map(String).indexOf(String(edge)) : id];
        if (weight < 0) continue;
        if (edge) expect([others[0], others.at(-1), isPath(left, others)]).toEqual([edge[1], edge[0], true]);
        else expect(isPath(pairs, [id, ...others, id]) && isPath(left, others)).toBe(true);
      }
    });
    expect(outcomes).toEqual(new Set(["optimal", "infeasible"]));
  });
});

const imports = {
  directed: true,
  edges: [["a", "b"], { source: "b", target: "c", weight: 0.5 }, { source: "c", target: "a", fixed: true }],
};

test("checks a list of edges, and says what is wrong with it", () => {
  expect(verify(imports, [["b", "c"]])).toEqual({ valid: true, weight: 0.5, minimal: true });
  expect(verify(imports, [["c", "a"]])).toMatchObject({ valid: false, fixedEdges: [["c", "a"]] });
  expect(verify(imports, [], { remove: "edges" }).cycle).toEqual(["a", "b", "c"]);
  expect(brokenCycle(imports, [["a", "b"]], ["a", "b"])).toEqual(["b", "c", "a"]);
  expect(() => verify(imports, [["b", "a"]])).toThrow('No edge runs from "b" to "a".');
});

test("refuses what is for the other kind of graph, with a way out that works", async () => {
  await expect(solve({ edges: [[1, 2]] }, { remove: "edges" })).rejects.toThrow("only from a directed graph");
  await expect(solve(imports, { solver: "general" })).rejects.toThrow("Leave out the option solver.");
  for (const ask of [recognize, multiwayCut, async (...given) => [...enumerate(...given)]]) {
    const { waysOut } = await ask(imports).catch((error) => error);
    await expect(ask(imports, waysOut[0].options)).resolves.toBeDefined();
  }
});
