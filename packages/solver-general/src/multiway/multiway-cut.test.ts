import { bruteForce, faultOf, forSeedsAsync, type Random } from "@sfvs/testing";
import { expect, test } from "vitest";
import { caseOf, type GraphCase, randomCase, runs } from "../../test/support.js";
import { solveGeneral } from "../solve.js";
import { solveMultiwayCut } from "./multiway-cut.js";

function withTerminals(random: Random, instance: GraphCase, count: number): GraphCase {
  const fixedShare = random.pick([0, 0.5, 1]);
  instance.terminal.fill(0);
  for (const v of random.permutation(instance.weight.length).slice(0, count)) {
    instance.terminal[v] = 1;
    instance.fixed[v] = Number(random.next() < fixedShare);
  }
  return instance;
}

/** A path between two terminals is a cycle through a new vertex that is adjacent to them all. */
function asCycles({ edges, weight, terminal, fixed }: GraphCase): GraphCase {
  const n = weight.length;
  return caseOf([...Array.from(edges), ...[...terminal].flatMap((flag, v) => (flag ? [v, n] : []))], {
    weight: Float64Array.of(...weight, 1),
    terminal: new Uint8Array(n + 1).fill(1, n),
    fixed: Uint8Array.of(...fixed, 1),
  });
}

test("agrees with brute force", async () => {
  await forSeedsAsync(runs(1200), async (random) => {
    const instance = withTerminals(
      random,
      randomCase(random, random.between(1, 9), random.between(1, 4)),
      random.between(0, 5),
    );
    expect(
      faultOf(asCycles(instance), await solveMultiwayCut(instance), bruteForce(asCycles(instance))),
    ).toBeUndefined();
  });
});

test("agrees with the general solver on medium graphs, and is honest with no time", async () => {
  await forSeedsAsync(runs(40), async (random) => {
    const instance = withTerminals(random, randomCase(random, 100, 3.5), random.pick([2, 2, 3, 5, 8, 16]));
    const { weight } = await solveGeneral(asCycles(instance));
    const solution = await solveMultiwayCut(instance);
    expect(solution.weight).toBe(weight);
    expect(faultOf(asCycles(instance), solution, weight)).toBeUndefined();
    expect(faultOf(asCycles(instance), await solveMultiwayCut(instance, { timeLimit: 0 }), weight)).toBeUndefined();
  });
});

test.each([Math.PI, 1e-310, 1e300, 2 ** 36 + 1])("scaling the weights by %d scales the optimum", async (factor) => {
  await forSeedsAsync(runs(8), async (random) => {
    const instance = withTerminals(random, randomCase(random, 70, 4), 6);
    const plain = await solveMultiwayCut(instance);
    const scaled = await solveMultiwayCut({ ...instance, weight: instance.weight.map((weight) => weight * factor) });
    expect(scaled.status).toBe(plain.status);
    if (plain.status === "optimal") expect(scaled.weight / factor).toBeCloseTo(plain.weight, 6);
  });
});

test("cuts two sides of a large grid along its light column, and answers when stopped inside the flow", async () => {
  const side = 150;
  const n = side * side + 2;
  const edges: number[] = [];
  for (let v = 0; v < side * side; v++) {
    edges.push(v, v % side === 0 ? n - 2 : v - 1);
    if (v % side === side - 1) edges.push(v, n - 1);
    if (v >= side) edges.push(v, v - side);
  }
  const ends = new Uint8Array(n).fill(1, n - 2);
  const weight = Float64Array.from({ length: n }, (_, v) => (v % side === 70 ? 2 : 3));
  const instance = caseOf(edges, { weight, terminal: ends, fixed: ends });
  expect(await solveMultiwayCut(instance)).toMatchObject({ status: "optimal", weight: 2 * side });
  const stopped = await solveMultiwayCut(instance, { timeLimit: 0 });
  expect(faultOf(asCycles(instance), stopped, 2 * side)).toBeUndefined();
  expect(stopped.weight).toBeLessThanOrEqual(3 * side);
});
