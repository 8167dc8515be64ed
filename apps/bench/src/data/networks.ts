import { join } from "node:path";
import { seededRandom } from "@sfvs/core/toolkit";
import type { Task } from "../task.js";
import { linesOf, plainVertices } from "./files.js";

const HEAVY = 50;
/** The share of a graph that the districts of a cut may fill. */
const DISTRICTS = 1 / 5;

/** Grows the terminals into fixed districts that never touch, breadth first and a vertex each in turn. */
function fixDistricts(terminals: number[], neighbors: number[][], fixed: Uint8Array): void {
  const owner = new Int32Array(fixed.length).fill(-1);
  for (const v of terminals) owner[v] = v;
  const fronts = terminals.map((v) => ({ centre: v, queue: [...neighbors[v]], read: 0 }));
  for (let size = 1; size < (DISTRICTS * fixed.length) / terminals.length; size++) {
    for (const front of fronts) {
      while (front.read < front.queue.length) {
        const v = front.queue[front.read++];
        if (owner[v] >= 0 || neighbors[v].some((u) => owner[u] >= 0 && owner[u] !== front.centre)) continue;
        owner[v] = front.centre;
        front.queue.push(...neighbors[v]);
        break;
      }
    }
  }
  for (const [v, centre] of owner.entries()) if (centre >= 0) fixed[v] = 1;
}

/**
 * The question named `GRAPH/KIND/WEIGHTS/SEED`, about the file `GRAPH.edges.gz`, whose vertices are numbered from 0.
 * Weights are `unit`, `random` from 1 to 100, or the graph's `own`, from `GRAPH.weights`. The terminals are `all`
 * vertices, a random `tenth`, or N well-connected ones that are not adjacent: `heavyN`, `fixedN`, or the centres of
 * districts for a multiway `cutN`.
 */
export function networkTask(folder: string, name: string): Task {
  const [graph, kind, count, weights, seed] = /^(.+)\/([a-z]+)(\d*)\/(\w+)\/(\d+)$/.exec(name)?.slice(1) ?? [];
  const edges = Int32Array.from(linesOf(join(folder, `${graph}.edges.gz`)).flatMap((line) => line.split(" ")));
  const vertices = plainVertices(1 + edges.reduce((most, v) => Math.max(most, v)));
  const { ids, weight, terminal, fixed } = vertices;
  const neighbors = ids.map((): number[] => []);
  for (const [end, v] of edges.entries()) neighbors[v].push(edges[end ^ 1]);

  const draw = seededRandom(Number(seed));
  const drawn = ids.map(() => 1 + Math.floor(100 * draw()));
  if (weights === "random") weight.set(drawn);
  for (const [v, own] of weights === "own" ? linesOf(join(folder, `${graph}.weights`)).entries() : []) {
    weight[v] = Number(own) || 1;
    fixed[v] = Number(own === "fixed");
  }

  const shuffled = (list: number[]): number[] => {
    const keys = list.map(() => draw());
    return [...list.keys()].sort((a, b) => keys[a] - keys[b]).map((at) => list[at]);
  };
  const order = shuffled(ids);
  const byDegree = order.toSorted((u, v) => neighbors[v].length - neighbors[u].length);
  const terminals = kind === "tenth" ? order.slice(0, Math.round(ids.length / 10)) : [];
  for (const v of shuffled(byDegree.slice(0, Math.ceil(ids.length / 10)))) {
    if (terminals.length < Number(count) && !neighbors[v].some((u) => terminals.includes(u))) terminals.push(v);
  }
  if (kind !== "all") terminal.fill(0);
  for (const v of terminals) {
    terminal[v] = 1;
    if (kind === "heavy") weight[v] *= HEAVY;
    if (kind === "fixed") fixed[v] = 1;
  }
  if (kind === "cut") fixDistricts(terminals, neighbors, fixed);
  return { name, problem: { kind: "graph", ...vertices, edges, multigraph: false }, cut: kind === "cut" };
}
