import { toInstance } from "@sfvs/core";
import { generateProblem } from "@sfvs/generate";
import {
  bruteForce,
  caseOf,
  forSeedsAsync,
  isTerminalCycle,
  KINDS,
  randomProblem,
  randomVertices,
} from "@sfvs/testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { ClassError, solve, verify } from "./index.js";

const triangle = (...vertices) => ({
  vertices: vertices.map((vertex, id) => ({ id, ...vertex })),
  edges: [
    [0, 1],
    [1, 2],
    [2, 0],
  ],
});
const ring = (n) => Array.from({ length: n }, (_, v) => [v, (v + 1) % n]);
const asGraph = (problem, edges) => ({ ...problem, kind: "graph", edges: Int32Array.from(edges), multigraph: true });

function withNegatives(random, problem) {
  return { ...problem, weight: problem.weight.map((weight) => (random.next() < 0.05 ? -1 - weight : weight)) };
}

async function expectOptimum(problem, options) {
  const written = caseOf(problem);
  const result = await solve(toInstance(problem), options);
  const optimum = bruteForce(written);
  if (optimum === Infinity) {
    expect(result.status).toBe("infeasible");
    expect(isTerminalCycle(written, result.cycle) && result.cycle.every((v) => problem.fixed[v])).toBe(true);
    return result;
  }
  expect(result).toMatchObject({ status: "optimal", weight: optimum, lowerBound: optimum });
  expect(result.removed).toEqual(result.removed.toSorted((a, b) => a - b));
  expect(verify(problem, result)).toMatchObject({ valid: true, weight: optimum });
  for (const v of result.removed.filter((u) => problem.weight[u] === 0)) {
    expect(
      verify(
        problem,
        result.removed.filter((u) => u !== v),
      ).valid,
    ).toBe(false);
  }
  return result;
}

describe.each(KINDS)("a %s problem", (kind) => {
  const inPaper = kind !== "circular-permutation";
  test.each([{}, { solver: "general" }, { solver: "order" }, ...(inPaper ? [{ reference: true }] : [])])(
    "agrees with brute force under %j",
    async (options) => {
      await forSeedsAsync(250, async (random) => {
        await expectOptimum(withNegatives(random, randomProblem(random, kind, random.between(0, 10))), options);
      });
    },
  );

  test("out of time, still gets a valid set and a true bound", async () => {
    await forSeedsAsync(100, async (random) => {
      const problem = withNegatives(random, randomProblem(random, kind, random.between(5, 40)));
      const [rushed, exact] = [await solve(problem, { timeLimit: 0 }), await solve(problem)];
      expect(rushed.status === "infeasible").toBe(exact.status === "infeasible");
      if (exact.status === "infeasible") return;
      expect(verify(problem, rushed)).toMatchObject({ valid: true, weight: rushed.weight });
      expect(rushed.lowerBound).toBeLessThanOrEqual(exact.weight);
      expect(rushed.status === "optimal").toBe(rushed.weight === rushed.lowerBound);
    });
  });
});

test.each(["interval", "circular-arc", "permutation"])(
  "a %s model, shuffled into edges, is recognized and solved to the same weight",
  async (kind) => {
    await forSeedsAsync(60, async (random) => {
      const n = random.between(10, 60);
      const problem = { ...randomProblem(random, kind, n), fixed: new Uint8Array(n) };
      const { vertices, edges } = toInstance(asGraph(problem, caseOf(problem).edges));
      const result = await solve({ vertices: random.permutation(n).map((v) => vertices[v]), edges });
      expect(result.solvers).not.toContain("general");
      expect(result.weight).toBe((await solve(problem)).weight);
    });
  },
);

/** Small graphs of any kind, each sharing one vertex with those before it. */
function gluedBlocks(random, most, largest = 7) {
  const edges = [];
  let n = 1;
  while (n < most) {
    const size = random.between(2, Math.min(largest, most - n + 1));
    const shared = random.between(0, n - 1);
    const own = random.next() < 0.4 ? ring(size).flat() : caseOf(randomProblem(random, random.pick(KINDS), size)).edges;
    for (const v of own) edges.push(v === 0 ? shared : n + v - 1);
    n += size - 1;
  }
  return asGraph({ ids: Array.from({ length: n }, (_, v) => v), ...randomVertices(random, n), notices: [] }, edges);
}

describe("blocks glued at cut vertices", () => {
  test("agree with brute force, with several solvers in one run", async () => {
    let mixed = 0;
    await forSeedsAsync(400, async (random) => {
      const { solvers } = await expectOptimum(withNegatives(random, gluedBlocks(random, 12)));
      if (solvers.length > 1) mixed++;
    });
    expect(mixed).toBeGreaterThan(10);
  });

  test("agree with brute force where the rules for small blocks settle them", async () => {
    await forSeedsAsync(400, async (random) => {
      const problem = withNegatives(random, gluedBlocks(random, 12));
      const { vertices, edges } = toInstance(problem);
      const padding = Array.from({ length: 70 }, (_, v) => ({ id: `alone ${v}`, terminal: true }));
      const flagged = vertices.map((vertex, v) => ({ ...vertex, terminal: problem.terminal[v] === 1 }));
      const result = await solve({ vertices: [...flagged, ...padding], edges, multigraph: true });
      expect(result.weight ?? Infinity).toBe(bruteForce(problem));
    });
  });

  test("agree with the general solver in deep trees, and keep a true bound when aborted half-way", async () => {
    await forSeedsAsync(100, async (random) => {
      const n = random.pick([60, 70]);
      const problem = { ...gluedBlocks(random, n, random.pick([7, 14])), fixed: new Uint8Array(n) };
      const { weight } = await solve(problem, { solver: "general" });
      expect(await solve(problem)).toMatchObject({ status: "optimal", weight });
      let looks = random.between(0, 300);
      const signal = {
        get aborted() {
          return looks-- < 0;
        },
      };
      expect((await solve(problem, { signal })).lowerBound).toBeLessThanOrEqual(weight);
    });
  });
});

test("a path and a ring of 200,000 vertices solve on the default stack", async () => {
  const edges = ring(200_000);
  expect(await solve({ edges })).toMatchObject({ status: "optimal", weight: 1, solvers: ["circular-arc"] });
  expect(await solve({ edges: edges.slice(1) })).toMatchObject({ status: "optimal", weight: 0 });
});

test("a hard leaf that ran out of its first share of the time gets what the others leave", async () => {
  const hard = toInstance(generateProblem("general:n=45,degree=6,terminals=1,weights=unit"));
  const twin = hard.edges.map((ends) => ends.map((id) => (id === hard.edges[0][0] ? id : `twin ${id}`)));
  const instance = { edges: [...hard.edges, ...twin] };
  // A clock that ticks when it is read, so that a limit is a number of pauses.
  let ticks = 0;
  vi.spyOn(performance, "now").mockImplementation(() => ticks++);
  onTestFinished(() => vi.restoreAllMocks());
  const { weight } = await solve(instance, { timeLimit: 1e6 });
  const needed = ticks / 1000;
  expect(await solve(instance, { timeLimit: 2 * needed })).toMatchObject({ status: "optimal", weight });
});

test("50,000 cycles through one vertex take one pass over its edges", async () => {
  const petal = (p) => ring(5).map((ends) => ends.map((v) => v && 4 * p + v));
  const edges = Array.from({ length: 50_000 }, (_, p) => petal(p)).flat();
  expect(await solve({ edges })).toMatchObject({ status: "optimal", removed: [0] });
});

test("tells of lines that cross twice round a ring, and of no others", async () => {
  const noticesOf = async (bottom) => {
    const vertices = [
      { top: 0, bottom },
      { top: 1, bottom: 1 },
      { top: 2, bottom: 2 },
    ];
    return (await solve({ model: "circular-permutation", period: 10, vertices })).notices;
  };
  expect([await noticesOf(9), await noticesOf(15)]).toEqual([undefined, [expect.stringMatching(/cross twice/)]]);
});

test("tells of an option that is nearly one of ours", async () => {
  const { notices } = await solve({ edges: [] }, { timeout: 5, explian: true, terminals: [1], label: "mine" });
  expect(notices).toEqual([
    'Ignored the option "timeout". Call it "timeLimit", in seconds.',
    'Ignored the option "explian". Call it "explain".',
    'Ignored the option "terminals". It belongs in the instance.',
  ]);
});

test.each(KINDS)("explains each removed vertex of a %s problem by a cycle that it would close", async (kind) => {
  await forSeedsAsync(100, async (random) => {
    const problem = randomProblem(random, kind, random.between(3, 14));
    const { removed, reasons = [] } = await solve(problem, { explain: true });
    expect(reasons.map(({ id }) => id)).toEqual(removed);
    for (const { id, with: others } of reasons) {
      expect(isTerminalCycle(caseOf(problem), [id, ...others]) && !others.some((v) => removed.includes(v))).toBe(true);
    }
  });
});

describe("weights", () => {
  test("short decimals add exactly", async () => {
    const vertices = [0.1, 3, 3, 0.2, 3, 3].map((weight, v) => ({ weight, start: 0, end: 1, group: Number(v < 3) }));
    const result = await solve({ model: "interval", vertices });
    expect(result).toMatchObject({ weight: 0.3, removed: [1, 4] });
    expect(result.notices).toBeUndefined();
  });

  test.each([
    [Math.PI, Math.E, 4],
    [1e308, 1e307, 1.5e308],
    [2 ** 53, 2 ** 52, 2 ** 53],
    [3e-300, 1e-300, 2e-300],
  ])("%d, %d and %d are solved in floating point, with a notice", async (...weights) => {
    const result = await solve(triangle(...weights.map((weight) => ({ weight }))));
    expect(result).toMatchObject({ weight: weights[1], removed: [1], notices: [expect.stringMatching(/floating/)] });
  });

  test("a fixed vertex stays whatever its weight", async () => {
    const result = await solve(triangle({ weight: -Math.PI, fixed: true }, { weight: 2 }, { weight: 3 }));
    expect(result).toMatchObject({ weight: 2, removed: [1] });
    expect(result.notices).toBeUndefined();
  });
});

describe("a forced solver", () => {
  test("runs on the whole graph, and on the edges of another model", async () => {
    expect((await solve({ edges: ring(4) }, { solver: "permutation" })).solvers).toEqual(["permutation"]);
    const problem = generateProblem("interval:n=40,depth=4");
    const { weight } = await solve(problem);
    expect(await solve(problem, { solver: "circular-arc" })).toMatchObject({ weight, solvers: ["circular-arc"] });
  });

  test.each([
    ["circular-arc", { weight: -1 }, [], 0],
    ["cobipartite", { weight: -1 }, [], 0],
    ["circular-arc", {}, [["hub", "hub"]], 2],
    ["cobipartite", {}, [["hub", "hub"]], 2],
  ])("%s takes a wheel whose hub has to go (%j, %j)", async (solver, hub, loops, weight) => {
    const vertices = [{ id: "hub", ...hub }, 0, 1, 2, 3];
    const edges = [...ring(4), ...[0, 1, 2, 3].map((v) => ["hub", v]), ...loops];
    expect(await solve({ vertices, edges }, { solver })).toMatchObject({
      status: "optimal",
      weight,
      solvers: [solver],
    });
  });

  test("shows the obstruction when the graph is not of its class", async () => {
    const error = await solve({ edges: [...ring(5), [0, "tail"]] }, { solver: "interval" }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ClassError);
    expect(error.obstruction.vertices.toSorted()).toEqual([0, 1, 2, 3, 4]);
    const shifted = { vertices: [{ id: "out", weight: -1 }, 0, 1, 2, 3], edges: ring(4) };
    const { obstruction } = await solve(shifted, { solver: "interval" }).catch((thrown) => thrown);
    expect(obstruction.vertices.toSorted()).toEqual([0, 1, 2, 3]);
    await expect(solve({ edges: ring(2), multigraph: true }, { solver: "interval" })).rejects.toThrow(/parallel/);
    await expect(solve({ edges: [] }, { solver: "fast" })).rejects.toThrow(/Choose from interval/);
  });
});

test("progress can abort a hard solve, and never promises more than the result holds", async () => {
  const problem = generateProblem("general:n=400,degree=8,boost=2");
  const controller = new AbortController();
  const reports = [];
  const onProgress = (progress) => {
    reports.push(progress);
    if (progress.weight !== undefined && progress.lowerBound > 0) controller.abort();
  };
  const result = await solve(problem, { signal: controller.signal, onProgress });
  expect(result.status).toBe("feasible");
  expect(result.weight).toBeLessThanOrEqual(reports.at(-1).weight);
  expect(result.lowerBound).toBeGreaterThanOrEqual(reports.at(-1).lowerBound);
  expect(verify(problem, result)).toMatchObject({ valid: true, minimal: true });
});
