import type { Graph } from "@sfvs/core";
import { forSeeds, type Random, randomOf } from "@sfvs/testing";
import { expect, test } from "vitest";
import { CLASSES, type ClassName, checkedMember, RECOGNIZERS } from "../../test/evidence.js";
import { type Listed, path, perturbed, range, ring, shuffled, where, withVertices } from "../../test/graphs.js";
import { shrink } from "./shrink.js";

/** A hub on all but the ends of a path, with a leaf. */
function net(n: number, reach = 1): Listed {
  return withVertices(path(n, reach), range(reach, n - reach), [n]);
}

function tent(n: number): Listed {
  return withVertices(path(n), range(0, n - 1), range(1, n + 1), [n, n + 1]);
}

/** Paths and rings with up to three hubs on long stretches: the shape of the large minimal obstructions. */
function hubbed(random: Random): Listed {
  const n = random.between(25, 50);
  let listed = random.pick([path, path, ring])(n, random.pick([1, 1, 1, 2]));
  for (let hubs = random.between(0, 3); hubs > 0; hubs--) {
    const others = range(n, listed.n).filter(() => random.next() < 0.8);
    listed = withVertices(listed, [...range(random.between(0, 2), n - random.between(0, 2)), ...others]);
  }
  const ends = [0, 1, n - 2, ...range(n - 1, listed.n)];
  for (let extras = random.between(0, 2); extras > 0; extras--) {
    listed = withVertices(
      listed,
      ends.filter(() => random.next() < 0.25),
    );
  }
  return perturbed(random, listed, random.pick([0, 0, 0, 1]));
}

/** The size of the result, and the vertices of all graphs asked about as a multiple of the first graph's. */
function effort(name: ClassName, graph: Graph): { size: number; passes: number } {
  const search = shrink(graph);
  let vertices = 0;
  let step = search.next();
  while (!step.done) {
    vertices += step.value.offsets.length;
    step = search.next(RECOGNIZERS[name](step.value).member === false);
  }
  return { size: step.value.vertices.length, passes: vertices / graph.offsets.length };
}

test.each(CLASSES)("obstructions along long paths are minimal: %s", (name) => {
  let refused = 0;
  forSeeds(120, (random) => {
    if (!checkedMember(name, shuffled(random, hubbed(random)))) refused++;
  });
  expect(refused).toBeGreaterThan(20);
});

test.each(CLASSES)("the complements of cycles and paths get evidence: %s", (name) => {
  const members = range(5, 14).map((n) => {
    checkedMember(
      name,
      shuffled(
        randomOf(n),
        where(n, (u, v) => v - u > 1),
      ),
    );
    return checkedMember(
      name,
      shuffled(
        randomOf(n),
        where(n, (u, v) => v - u > 1 && v - u < n - 1),
      ),
    );
  });
  const isMember = (n) => (n % 2 === 0 ? ["cobipartite", "cocomparability"] : ["circular-arc"]).includes(name);
  expect(members).toEqual(range(5, 14).map(isMember));
});

test.each([
  ["a net", "interval", net(3000), 3002],
  ["a net on a thick path", "interval", net(3000, 3), 1002],
  ["a tent", "permutation", tent(3000), 3003],
  ["a thick ring", "interval", ring(3000, 3), 1000],
  ["a short cycle far along a path", "interval", withVertices(path(3000), [2000, 2002]), 4],
] as const)("%s takes a number of passes that is far below its size", (_, name, listed, size) => {
  const { size: found, passes } = effort(name, shuffled(randomOf(1), listed));
  expect(found).toBeGreaterThanOrEqual(size);
  expect(found).toBeLessThanOrEqual(1.1 * size);
  expect(passes).toBeLessThan(100);
});
