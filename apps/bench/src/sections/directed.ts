import { join } from "node:path";
import { directedProblemOf } from "../data/directed.js";
import { recordsOf } from "../data/files.js";
import type { Section } from "../settings.js";
import { ask, DUEL, duel, type Outcome, TALLY, tally } from "../survey.js";
import { rounded, table } from "../table.js";
import type { Task } from "../task.js";
import { type Contender, installed } from "../trial.js";

/** The exact peers get one in this many of the questions that igraph can take. Odd, since the two kinds alternate. */
const SAMPLE = 3;

/** The greedy method's weight as a multiple of ours: the mean and the worst. */
function greedyCell(outcomes: readonly Outcome[]): string {
  const ratios = outcomes.flatMap(({ ours, theirs }) => {
    const greedy = theirs.get("Greedy")?.weight;
    return greedy && ours.weight ? [greedy / ours.weight] : [];
  });
  const total = ratios.reduce((sum, ratio) => sum + ratio, 0);
  return ratios.length > 0 ? `${rounded(total / ratios.length)}×, at worst ${rounded(Math.max(...ratios))}×` : "";
}

export const directed: Section = (settings) => {
  const { directed: folder, only } = settings;
  if (!folder) return console.log("\nThe directed data sets are skipped: they need --directed FOLDER.");
  const exact = installed(["HiGHS", "igraph"], settings);
  const rows = recordsOf(join(folder, "optima.tsv")).filter(({ name }) => only.test(name));
  if (rows.length === 0) throw new Error(`${join(folder, "optima.tsv")} lists no question.`);
  const classical = rows.filter(({ variant }) => variant !== "mixed");
  const outcomes = rows.map((row) => {
    const { name, variant, optimum, upper } = row;
    const remove = row.remove === "edges" ? row.remove : undefined;
    const task: Task = {
      name: `${name} ${variant}`,
      problem: directedProblemOf(join(folder, name), variant, remove !== undefined),
      remove,
      known: { lowerBound: Number(optimum), weight: Number(optimum || upper) || undefined },
    };
    const at = classical.indexOf(row);
    const greedy: Contender[] = at >= 0 && remove ? ["Greedy"] : [];
    return ask(task, at % SAMPLE === 0 ? [...exact, ...greedy] : greedy, settings);
  });
  const print = table("Directed graphs", [...TALLY, "Greedy"]);
  for (const set of new Set(rows.map(({ name }) => name.split("/")[0]))) {
    const some = outcomes.filter(({ task }) => task.name.startsWith(`${set}/`));
    print([...tally(set, some), greedyCell(some)]);
  }
  const printDuel = table("Directed graphs, beside the peers", DUEL);
  for (const peer of exact) printDuel(duel("Directed", peer, outcomes));
};
