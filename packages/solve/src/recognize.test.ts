import { subproblem, toProblem } from "@sfvs/core";
import { caseOf, forSeedsAsync, KINDS, randomProblem } from "@sfvs/testing";
import { expect, test } from "vitest";
import { RECOGNIZED_CLASSES, recognize } from "./index.js";

function adjacentIds(problem) {
  const ends = Array.from(caseOf(problem).edges, (v) => problem.ids[v]);
  return new Set(ends.flatMap((id, i) => (id === ends[i ^ 1] ? [] : [`${id} ${ends[i ^ 1]}`])));
}

const allPairs = (ids, holds) => ids.every((u, i) => ids.slice(i + 1).every((v) => holds(u, v)));

const EVIDENCE = {
  cobipartite: ({ sides }, meet) => sides.every((side) => allPairs(side, meet)),
  split: ({ sides }, meet) => allPairs(sides[0], meet) && allPairs(sides[1], (u, v) => !meet(u, v)),
  chordal: ({ order }, meet) =>
    order.every((v, i) =>
      allPairs(
        order.slice(i + 1).filter((u) => meet(u, v)),
        meet,
      ),
    ),
  cocomparability: ({ order }, meet) =>
    order.every((u, i) => allPairs(order.slice(i + 1), (v, w) => !meet(u, w) || meet(u, v) || meet(v, w))),
  cograph({ cotree }, meet) {
    const below = [];
    return cotree.every(({ kind, vertices, nodes }) => {
      const children = [...vertices.map((v) => [v]), ...nodes.map((node) => below[node])];
      below.push(children.flat());
      return allPairs(children, (left, right) =>
        left.every((u) => right.every((v) => meet(u, v) === (kind === "join"))),
      );
    });
  },
};

test.each(KINDS)("every answer about a %s problem comes with evidence that holds", async (kind) => {
  await forSeedsAsync(60, async (random) => {
    const n = random.between(0, 12);
    const problem = { ...randomProblem(random, kind, n), ids: random.permutation(n).map((v) => `v${v}`) };
    const adjacent = adjacentIds(problem);
    const meet = (u, v) => adjacent.has(`${u} ${v}`);
    const { classes } = await recognize(problem, { classes: RECOGNIZED_CLASSES, explain: true });
    expect(Object.keys(classes)).toHaveLength(9);
    for (const [name, { member, model, obstruction, ...evidence }] of Object.entries(classes)) {
      if (!member) {
        const flags = Uint8Array.from(problem.ids, (id) => obstruction.vertices.includes(id));
        expect((await recognize(subproblem(problem, flags), { classes: [name] })).classes[name].member).toBe(false);
      } else if (name in EVIDENCE) {
        const { sides = [], order = [], cotree = [] } = evidence;
        expect([sides, order, cotree.map(({ vertices }) => vertices)].flat(2).sort()).toEqual(problem.ids.toSorted());
        expect(EVIDENCE[name](evidence, meet), name).toBe(true);
      } else {
        expect(model.model).toBe(name);
        expect(adjacentIds(toProblem(model))).toEqual(adjacent);
      }
    }
  });
});

test("tests the four classes of the paper unless told otherwise", async () => {
  const { classes } = await recognize({ edges: [] });
  expect(Object.keys(classes)).toEqual(["interval", "cobipartite", "permutation", "circular-arc"]);
});

test("leaves a dense graph past the size limit undecided", async () => {
  const edges = [0, 1, 2, 3, 4].map((v) => [v, (v + 1) % 5]);
  const { classes } = await recognize({ edges }, { classes: ["circular-arc"], denseLimit: 3 });
  expect(classes).toEqual({ "circular-arc": { member: null } });
  await expect(recognize({ edges }, { classes: ["planar"] })).rejects.toThrow(/Choose from/);
});
