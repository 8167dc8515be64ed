import { recordsOf } from "../data/files.js";
import { networkTask } from "../data/networks.js";
import { besideThis } from "../measure.js";
import type { Section } from "../settings.js";
import { ask, DUEL, duel, TALLY, tally } from "../survey.js";
import { table } from "../table.js";
import { problemOf, type Task } from "../task.js";
import { installed } from "../trial.js";

/** The peers get the cuts whose programs have at most this many labels: one for each vertex and terminal. */
const MOST_LABELS = 50_000;

function suitsPeers(task: Task): boolean {
  const { terminal } = problemOf(task);
  return Boolean(task.cut) && terminal.length * terminal.filter(Boolean).length <= MOST_LABELS;
}

export const networks: Section = (settings) => {
  const { networks: folder, only } = settings;
  if (!folder) return console.log("\nThe real networks are skipped: they need --networks FOLDER.");
  const peers = installed(["HiGHS", "CP-SAT"], settings);
  const questions = recordsOf(besideThis("../networks.tsv")).filter(({ question }) => only.test(question));
  const outcomes = questions.map(({ question, lower, upper }) => {
    const task = { ...networkTask(folder, question), known: { lowerBound: Number(lower), weight: Number(upper) } };
    return ask(task, suitsPeers(task) ? peers : [], settings);
  });
  const cycles = outcomes.filter(({ task }) => !task.cut);
  const cuts = outcomes.filter(({ task }) => task.cut);
  const print = table("Real networks", TALLY);
  for (const [set, some] of Object.entries({ Cycles: cycles, Cuts: cuts, Both: outcomes })) {
    if (some.length > 0) print(tally(set, some));
  }
  const printDuel = table("Real networks, beside the peers", DUEL);
  for (const peer of peers) printDuel(duel("Cuts", peer, cuts));
};
