import { findTerminalCycle, type VertexData } from "@sfvs/core";
import { Budget, runSync } from "@sfvs/core/toolkit";
import { forSeeds, intervalEdges, isSubsetForest, type Random, randomOf, randomVertices } from "@sfvs/testing";
import { expect, test } from "vitest";
import { solveInterval } from "../../index.js";
import { weightOf } from "../../line/line.js";
import { heaviestSet, lineOf, survey } from "../../sweep.js";
import { type ZoneSweep, zoneSweep } from "./zone-sweep.js";

interface Input extends VertexData {
  readonly start: Float64Array;
  readonly end: Float64Array;
  readonly endpoints: "closed";
}

interface Zone {
  readonly start: number;
  value: number;
}

const bestOf = (zones: Zone[], by = Infinity): number =>
  zones.reduce((best, zone) => (zone.start <= by ? Math.max(best, zone.value) : best), -Infinity);

/** The heaviest kept weight, by a sweep over single endpoints that drops no state. It knows no fixed intervals. */
function plainSweep({ start, end, weight, terminal }: Input): number {
  const events = [...start.keys()].flatMap((v) => [
    [start[v], 0, v],
    [end[v], 1, v],
  ]);
  const open = new Map<number, { since: number; alone: number; zones: Zone[]; paired: Map<number, number> }>();
  let free: Zone[] = [];
  let empty = 0;
  for (const [time, [, ends, v]] of events.sort((a, b) => a[0] - b[0] || a[1] - b[1]).entries()) {
    const own = open.get(v) ?? { since: time, alone: empty + weight[v], zones: [], paired: new Map() };
    open.delete(v);
    if (!ends) {
      for (const [x, other] of open) {
        if (terminal[x] || terminal[v]) own.paired.set(x, other.alone + weight[v]);
        else other.zones.push({ start: time, value: other.alone });
      }
      if (!terminal[v]) free.push({ start: time, value: empty });
      open.set(v, own);
      continue;
    }
    empty = Math.max(empty, own.alone);
    for (const [x, other] of open) other.alone = Math.max(other.alone, own.paired.get(x) ?? other.paired.get(v) ?? 0);
    if (terminal[v]) continue;
    for (const zone of [free, ...[...open.values()].map((other) => other.zones)].flat()) {
      if (zone.start <= own.since) zone.value += weight[v];
    }
    free = free.concat(own.zones);
    empty = Math.max(empty, bestOf(free));
    for (const [x, other] of open) {
      if (!terminal[x]) other.alone = Math.max(other.alone, bestOf(other.zones), weight[x] + bestOf(free, other.since));
    }
  }
  return empty;
}

/** Terminals are made about as heavy as the zones that they break, where pruning has the most to decide. */
function balancedIntervals(random: Random, n: number, depth: number): Input {
  const grid = random.pick([1, 1, 300]);
  const start = Float64Array.from({ length: n }, () => grid * random.between(0, (100 * n) / grid));
  const end = start.map((from) => from + random.between(0, random.pick([20, 200, 200, 600]) * depth));
  const { terminal, weight } = randomVertices(random, n);
  const boost = random.between(1, depth);
  const byLength = random.next() < 0.3;
  for (let v = 0; v < n; v++) weight[v] = (byLength ? end[v] - start[v] : weight[v]) * (terminal[v] ? boost : 1);
  return { start, end, endpoints: "closed", terminal, weight, fixed: new Uint8Array(n) };
}

function keptOf(input: Input): Uint8Array {
  const kept = new Uint8Array(input.start.length).fill(1);
  for (const v of solveInterval(input).removed) kept[v] = 0;
  return kept;
}

test.each([
  [150, 10, 200],
  [600, 12, 8],
])("the tuned sweep matches a plain one on %i intervals", (n, depth, runs) => {
  forSeeds(runs, (random) => {
    const input = balancedIntervals(random, n, random.between(2, depth));
    const kept = keptOf(input);
    expect(findTerminalCycle({ ...input, kind: "interval" }, kept)).toBeUndefined();
    expect(weightOf(input, kept)).toBe(plainSweep(input));
  });
});

test("fixing intervals equals making them too heavy to lose", () => {
  forSeeds(100, (random) => {
    const input = balancedIntervals(random, 150, random.between(2, 8));
    const feasible = keptOf({ ...input, weight: input.weight.map(() => random.between(1, 100)) });
    const share = random.pick([0.05, 0.5]);
    const fixed = feasible.map((flag) => (random.next() < share ? flag : 0));
    const heavy = { ...input, weight: input.weight.map((weight, v) => (fixed[v] ? 1e10 : weight)) };
    expect(weightOf(heavy, keptOf({ ...input, fixed }))).toBe(plainSweep(heavy));
  });
});

/** The sweep, run to its end. */
function swept(input: Input, withLeads: boolean): ZoneSweep {
  const sweep = zoneSweep(lineOf(input, input));
  if (withLeads) sweep.pruneByLeads();
  while (!sweep.advance(sweep.line.length));
  return sweep;
}

test("pruning by leads loses no optimum, with long intervals over short ones and some of them fixed", () => {
  let spared = 0;
  forSeeds(120, (random) => {
    const input = balancedIntervals(random, 150, random.between(1, 4));
    for (let long = random.between(0, 12); long > 0; long--) input.end[long] += random.between(0, 8000);
    const boost = random.pick([1, 1, 2, 3]);
    input.weight.set(input.end.map((end, v) => (end - input.start[v]) * (input.terminal[v] ? boost : 1)));
    const feasible = keptOf({ ...input, weight: input.weight.map(() => random.between(1, 100)) });
    const share = random.pick([0, 0, 0.05]);
    const fixed = feasible.map((flag) => (random.next() < share ? flag : 0));
    const heavy = { ...input, weight: input.weight.map((weight, v) => (fixed[v] ? 1e10 : weight)) };
    const sweep = swept({ ...input, fixed }, true);
    expect(weightOf(sweep.line, sweep.kept()) + weightOf(heavy, fixed)).toBe(plainSweep(heavy));
    if (sweep.states.work < swept({ ...input, fixed }, false).states.work) spared++;
  });
  expect(spared).toBeGreaterThan(40);
});

test.each([
  ["weigh their length", true],
  ["weigh no more than short ones", false],
])("a thousand long intervals that %s add little to the work for each short one", (_, byLength) => {
  const n = 20_000;
  const random = randomOf(1);
  const start = Float64Array.from({ length: n }, (_, v) => random.between(0, n * (v < 1000 ? 25 : 100)));
  const end = start.map((from, v) => (v < 1000 ? random.between(75 * n, 100 * n) : from + random.between(0, 600)));
  const weight = start.map((from, v) => (byLength ? end[v] - from : random.between(1, 100)));
  const terminal = Uint8Array.from(start, () => random.between(0, 1));
  const input = { start, end, endpoints: "closed", weight, terminal, fixed: new Uint8Array(n) } as const;
  expect(swept(input, byLength).states.work).toBeLessThan(100 * n);
});

test("the flow for terminals matches the sweep on deep lines, whose nodes are collected many times", () => {
  forSeeds(6, (random) => {
    const input = balancedIntervals(random, 3000, 100);
    input.terminal.fill(1);
    const line = lineOf(input, input);
    const surveyed = runSync(survey(line, new Budget(), {}));
    expect(surveyed?.profile[line.length]).toBe(weightOf(input, keptOf(input)));
    expect(surveyed && weightOf(line, surveyed.kept())).toBe(surveyed?.profile[line.length]);
  });
});

test("in pendant mode it finds the heaviest set whose terminals each meet at most one plain interval, which contains them", () => {
  forSeeds(500, (random) => {
    const input = balancedIntervals(random, random.between(1, 9), 2);
    const line = lineOf(input, input);
    const { first, last, terminal } = line;
    const edges = intervalEdges({ start: first, end: last });
    const hangs = (s: number, x: number): boolean => !terminal[x] && first[x] <= first[s] && last[s] <= last[x];
    const isPendant = (kept: Uint8Array): boolean =>
      isSubsetForest({ ...line, edges }, (v) => kept[v] === 1) &&
      edges.every((s, i) => !(kept[s] && kept[edges[i ^ 1]] && terminal[s]) || hangs(s, edges[i ^ 1]));
    const sets = Array.from({ length: 2 ** first.length }, (_, bits) => terminal.map((_, v) => (bits >> v) & 1));
    const answer = runSync(heaviestSet(line, new Budget(), true));
    expect(answer && isPendant(answer.kept)).toBe(true);
    expect(answer && weightOf(line, answer.kept)).toBe(
      Math.max(...sets.filter(isPendant).map((kept) => weightOf(line, kept))),
    );
  });
});
