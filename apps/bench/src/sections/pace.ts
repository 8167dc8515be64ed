import { readdirSync } from "node:fs";
import { join } from "node:path";
import { graphProblem } from "@sfvs/core/toolkit";
import { linesOf, numbered, plainVertices, recordsOf } from "../data/files.js";
import type { Section } from "../settings.js";
import { ask, DUEL, duel, TALLY, tally } from "../survey.js";
import { table } from "../table.js";
import type { Task } from "../task.js";
import { installed } from "../trial.js";

/** The peer gets one file in this many, since it mostly runs to the limit. */
const SAMPLE = 5;

function paceTask(folder: string, name: string, optimum?: string): Task {
  const lines = linesOf(join(folder, name)).filter((line) => /^[^#\s]/.test(line));
  const { numbers, count } = numbered(lines.flatMap((line) => line.trim().split(/\s+/)));
  const problem = graphProblem({ ...plainVertices(count), edges: numbers, multigraph: false });
  return { name, problem, known: optimum ? { lowerBound: Number(optimum), weight: Number(optimum) } : undefined };
}

export const pace: Section = (settings) => {
  const { pace: folder, only } = settings;
  if (!folder) return console.log("\nPACE 2016 is skipped: it needs --pace FOLDER.");
  const peers = installed(["igraph"], settings);
  const optima = new Map(recordsOf(join(folder, "../optima.tsv")).map(({ name, optimum }) => [name, optimum]));
  const names = readdirSync(folder).filter((name) => name.endsWith(".graph") && only.test(name));
  const outcomes = names
    .sort()
    .map((name, at) => ask(paceTask(folder, name, optima.get(name)), at % SAMPLE === 0 ? peers : [], settings));
  table("PACE 2016", TALLY)(tally("PACE 2016", outcomes));
  for (const peer of peers) table(`PACE 2016, beside ${peer}`, DUEL)(duel("PACE 2016", peer, outcomes));
};
