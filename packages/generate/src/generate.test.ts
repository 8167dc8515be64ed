import { createHash } from "node:crypto";
import { edgesOf, InputError, toProblem } from "@sfvs/core";
import { expect, test } from "vitest";
import { FAMILIES, generate, generateProblem } from "./index.js";

const idPairs = (problem) =>
  Array.from(edgesOf(problem))
    .flatMap((v, i, ends) => (i % 2 ? [[problem.ids[v], problem.ids[ends[i - 1]]].sort().join()] : []))
    .sort();

test("a spec always means the same instance", () => {
  const specs = ["interval:n=2,depth=1", "circular-arc:n=2,depth=9,weights=length", "permutation:n=3,seed=7"];
  expect(
    [...specs, "cobipartite:n=4,density=0.5", "general:n=4,degree=2", "sparse:n=4,degree=2"].map((spec) =>
      JSON.stringify(generate(spec)),
    ),
  ).toMatchSnapshot();
});

const digestOf = (spec) =>
  createHash("sha256")
    .update(JSON.stringify(generate(spec)))
    .digest("hex")
    .slice(0, 12);

test.each([
  ["interval:n=300,depth=7,as=edges", "9b8d5a277128"],
  ["circular-arc:n=200,depth=30,weights=length,boost=2", "eb5d4bbe745e"],
  ["circular-arc:n=90,depth=9,as=edges", "a7bb14c3f1e7"],
  ["permutation:n=100,band=9,as=edges,seed=5", "1cbd43fedb66"],
  ["cobipartite:n=30,density=0.2,terminals=0.1", "ce4a3b85b433"],
  ["general:n=80,degree=5,weights=unit", "dc5b38a46850"],
  ["sparse:n=500,degree=6,as=edges", "c8af7adaa79f"],
])("%s is what the first release gave", (spec, digest) => {
  expect(digestOf(spec)).toBe(digest);
});

const SAMPLE = {
  n: 24,
  depth: 3,
  density: 0.4,
  degree: 3,
  band: 4,
  width: 5,
  long: 2,
  far: 0.2,
  count: 4,
  petals: 3,
  tail: 6,
};
const samples = FAMILIES.map(({ name, required }) => `${name}:${required.map((key) => `${key}=${SAMPLE[key]}`)}`);

test("every family keeps its instances", () => {
  expect(samples.map((spec) => `${spec} ${digestOf(spec)}`)).toMatchSnapshot();
});

test.each(samples)("%s is a valid instance, without repeated edges", (spec) => {
  for (const variant of [spec, `${spec},as=edges,fixed=2`]) {
    const problem = toProblem(generate(variant));
    expect(problem.notices).toEqual([]);
    expect(idPairs(problem)).toEqual(idPairs(generateProblem(spec)));
  }
});

test.each([
  ["path:n=9", 9, 8],
  ["star:n=9", 9, 8],
  ["cycle:n=9", 9, 9],
  ["necklace:n=9", 9, 9],
  ["wheel:n=9", 9, 16],
  ["ladder:n=10", 10, 13],
  ["grid:n=12,width=4", 12, 17],
  ["clique:n=6", 6, 15],
  ["nested:n=6", 6, 15],
  ["reversed:n=6", 6, 15],
  ["tournament:n=6", 6, 15],
  ["staircase:n=6,depth=3", 6, 9],
  ["chain:count=3,size=4", 10, 12],
  ["hub:petals=3", 13, 15],
  ["rings:count=3", 15, 15],
  ["path:n=9,stray=4", 9, 12],
  ["path:n=4,stray=100", 4, 6],
])("%s has %i vertices and %i edges", (spec, n, m) => {
  const problem = generateProblem(spec);
  expect([problem.ids.length, new Set(idPairs(problem)).size]).toEqual([n, m]);
});

test("back is the share of directed edges that point backwards", () => {
  const { kind, edges } = generateProblem("directed:n=3000,degree=4,back=0.1,band=50");
  const steps = Array.from({ length: edges.length / 2 }, (_, e) => edges[2 * e + 1] - edges[2 * e]);
  expect([kind, Math.max(...steps.map(Math.abs))]).toEqual(["directed", 50]);
  expect(steps.filter((step) => step < 0).length / steps.length).toBeCloseTo(0.1, 1);
});

test("the parameters shape the instance", () => {
  const degree = (spec) => edgesOf(generateProblem(spec)).length / 2000;
  expect(degree("interval:n=2000,depth=10") / 20).toBeCloseTo(1, 1);
  expect(degree("general:n=2000,degree=6") / 6).toBeCloseTo(1, 1);
  expect(degree("sparse:n=2000,degree=6") / 6).toBeCloseTo(1, 1);
  const { top, bottom, weight, terminal } = generateProblem("permutation:n=500,band=5,weights=unit,boost=3");
  expect(Math.max(...top.map((at, v) => Math.abs(at - bottom[v])))).toBeLessThanOrEqual(5);
  expect([...weight]).toEqual(Array.from(terminal, (flag) => (flag ? 3 : 1)));
});

test.each(["interval:n=60,depth=4", "circular-arc:n=60,depth=20", "permutation:n=30", "sparse:n=40,degree=3"])(
  "as=edges shuffles %s and keeps its graph",
  (spec) => {
    const [model, hidden] = [generateProblem(spec), generateProblem(`${spec},as=edges`)];
    expect(hidden.kind).toBe("graph");
    expect(hidden.ids).not.toEqual(model.ids);
    expect(idPairs(hidden)).toEqual(idPairs(model));
    expect([...hidden.weight]).toEqual(Array.from(hidden.ids, (id) => model.weight[id]));
  },
);

test.each([
  ["forest:n=3", "Choose from interval"],
  ["rings:count=1e7", "limit"],
  ["cycle:n=2", "from 3"],
  ["directed:n=3,degree=1,stray=1", "no key"],
  ["interval:n=3", "needs depth"],
  ["interval:n=2.5,depth=1", "whole number"],
  ["interval:n=,depth=1", 'not ""'],
  ["general:n=3,depth=1", "takes n, degree"],
  ["general:n=3,degree=1,weights=length", "random or unit or zero"],
  ["permutation:n=3,terminals=2", "from 0 to 1"],
  ["permutation:n=1e9", "limit"],
  ["cobipartite:n=100000,density=0", "limit"],
])("refuses %s", (spec, words) => {
  expect(() => generate(spec)).toThrow(InputError);
  expect(() => generate(spec)).toThrow(words);
});
