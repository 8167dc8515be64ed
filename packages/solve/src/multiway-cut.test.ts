import { generateProblem } from "@sfvs/generate";
import { caseOf, forSeedsAsync, KINDS, randomProblem } from "@sfvs/testing";
import { expect, test } from "vitest";
import { multiwayCut, solve } from "./index.js";

function separates({ edges, terminal }, removed) {
  const label = [...terminal.keys()];
  for (let round = 0; round < label.length; round++) {
    for (let i = 0; i < edges.length; i++) {
      const [u, v] = [edges[i], edges[i ^ 1]];
      if (!removed.includes(u) && !removed.includes(v)) label[u] = Math.min(label[u], label[v]);
    }
  }
  const sides = label.filter((_, v) => terminal[v] && !removed.includes(v));
  return new Set(sides).size === sides.length;
}

test("agrees with the general solver where blocks are settled by rules, by the sweep or together", async () => {
  const used = new Set();
  await forSeedsAsync(20, async (random) => {
    const n = 90;
    const band = random.pick([1, 3, 6]);
    const vertices = Array.from({ length: n }, (_, id) => ({
      id,
      weight: random.between(1, 9),
      terminal: random.next() < 0.3,
    }));
    const edges = vertices.flatMap((_, v) =>
      Array.from({ length: Math.min(band, v) }, (_, back) => [v - back - 1, v]).filter(() => random.next() < 0.6),
    );
    const cut = await multiwayCut({ vertices, edges }, { deletableTerminals: true });
    const cyclic = {
      vertices: [...vertices.map(({ id, weight }) => ({ id, weight })), { id: n, terminal: true, fixed: true }],
      edges: [...edges, ...vertices.filter(({ terminal }) => terminal).map(({ id }) => [id, n])],
    };
    expect(cut).toMatchObject({ status: "optimal", weight: (await solve(cyclic, { solver: "general" })).weight });
    for (const name of cut.solvers) used.add(name);
  });
  expect(used).toEqual(new Set(["general", "order"]));
});

test.each([
  ["interval:n=400,depth=8", "interval"],
  ["interval:n=400,depth=20,as=edges", "interval"],
  ["permutation:n=400,band=12", "order"],
])("%s needs only the solver %s", async (spec, solver) => {
  const { status, solvers } = await multiwayCut(generateProblem(`${spec},terminals=0.05`), {
    deletableTerminals: true,
  });
  expect([status, solvers]).toEqual(["optimal", [solver]]);
});

test("on hundreds of intervals it agrees with the order sweep", async () => {
  await forSeedsAsync(10, async (random) => {
    const keys = `depth=${random.between(2, 9)},terminals=${random.pick([0.03, 0.3])},boost=${random.pick([1, 5, 30])}`;
    const problem = generateProblem(`interval:n=300,${keys},fixed=1,seed=${random.between(1, 1e6)}`);
    const { edges, weight, terminal, fixed } = caseOf(problem);
    const cyclic = {
      vertices: [{ id: -1, terminal: true, fixed: true }],
      edges: Array.from({ length: edges.length / 2 }, (_, e) => [edges[2 * e], edges[2 * e + 1]]),
    };
    for (const v of [...problem.start.keys()].sort((a, b) => problem.start[a] - problem.start[b])) {
      cyclic.vertices.push({ id: v, weight: weight[v], fixed: fixed[v] === 1 });
      if (terminal[v]) cyclic.edges.push([-1, v]);
    }
    const cut = await multiwayCut(problem, { deletableTerminals: true });
    expect(cut).toMatchObject({ status: "optimal", weight: (await solve(cyclic, { solver: "order" })).weight });
  });
});

test.each([false, true])("agrees with brute force when deletableTerminals is %s", async (deletableTerminals) => {
  await forSeedsAsync(300, async (random) => {
    const n = random.between(0, 8);
    const problem = randomProblem(random, random.pick(KINDS), n);
    if (n > 0 && random.next() < 0.2) problem.weight[0] = -2;
    const written = caseOf(problem);
    const removable = problem.ids.filter((v) => !problem.fixed[v] && (deletableTerminals || !problem.terminal[v]));
    const weights = Array.from({ length: 2 ** removable.length }, (_, mask) =>
      removable.filter((_, i) => (mask >> i) & 1),
    )
      .filter((removed) => separates(written, removed))
      .map((removed) => removed.reduce((total, v) => total + problem.weight[v], 0));
    const result = await multiwayCut(problem, { deletableTerminals });
    if (weights.length > 0) {
      expect(result).toMatchObject({ status: "optimal", weight: Math.min(...weights) });
      expect(separates(written, result.removed) && result.removed.every((v) => removable.includes(v))).toBe(true);
    } else {
      const path = result.cycle;
      expect([problem.terminal[path[0]], problem.terminal[path.at(-1)]]).toEqual([1, 1]);
      expect(path.some((v) => removable.includes(v))).toBe(false);
      expect(
        separates(
          written,
          problem.ids.filter((v) => !path.includes(v)),
        ),
      ).toBe(false);
    }
  });
});
