import type { Settings } from "./settings.js";
import { complain, type Row, rounded } from "./table.js";
import { type Answer, isProved, labelOf, type Task } from "./task.js";
import { agree, beats, type Contender, trial } from "./trial.js";

/** What became of one question about real data. */
export interface Outcome {
  readonly task: Task;
  readonly ours: Answer;
  readonly theirs: ReadonlyMap<Contender, Answer>;
  readonly wrong: boolean;
}

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;

/** Asks sfvs and `peers` once each, checks every answer, and logs them on standard error. */
export function ask(task: Task, peers: readonly Contender[], settings: Settings): Outcome {
  const ours = trial("sfvs", task, settings);
  const theirs = new Map(peers.map((peer) => [peer, trial(peer, task, settings)]));
  const log = [["sfvs", ours] as const, ...theirs].map(
    ([name, { lowerBound, weight = "", seconds }]) => `${name} ${lowerBound}..${weight} in ${rounded(seconds)} s`,
  );
  console.error(`${labelOf(task)}: ${log.join(", ")}`);
  const late = ours.weight === undefined || ours.seconds > 1.1 * settings.timeLimit + 1;
  if (late) complain(`${labelOf(task)}: no answer within the limit.`);
  return { task, ours, theirs, wrong: !agree(task, [ours, ...theirs.values()]) || late };
}

export const TALLY = ["Set", "Questions", "Proved", "In 1 s", "Mean gap", "Mean excess", "Wrong"];

/** The gap is the share of the weight that lies above the bound. The excess is over the lightest set known before. */
export function tally(set: string, outcomes: readonly Outcome[]): Row {
  const proved = outcomes.filter(({ ours, wrong }) => isProved(ours) && !wrong);
  const gaps = outcomes.map(({ ours }) => (isProved(ours) ? 0 : 1 - ours.lowerBound / (ours.weight ?? Infinity)));
  const excesses = outcomes.flatMap(({ ours, task: { known } }) =>
    known?.weight && ours.weight ? [ours.weight / known.weight - 1] : [],
  );
  return [
    set,
    outcomes.length,
    proved.length,
    proved.filter(({ ours }) => ours.seconds <= 1).length,
    percent(mean(gaps)),
    excesses.length > 0 ? percent(mean(excesses)) : "",
    outcomes.filter(({ wrong }) => wrong).length,
  ];
}

export const DUEL = ["Set", "Peer", "Asked", "sfvs proves", "Peer proves", "Peer wins", "By at most, s", "Median time"];

/** The time is the peer's as a multiple of ours, where both prove the optimum. */
export function duel(set: string, peer: Contender, outcomes: readonly Outcome[]): Row {
  const pairs = outcomes.flatMap(({ ours, theirs }) => {
    const other = theirs.get(peer);
    return other ? [{ ours, other }] : [];
  });
  const ratios = pairs
    .filter(({ ours, other }) => isProved(ours) && isProved(other))
    .map(({ ours, other }) => other.seconds / ours.seconds)
    .sort((a, b) => a - b);
  const leads = pairs
    .filter(({ ours, other }) => beats(other, ours))
    .map(({ ours, other }) => ours.seconds - other.seconds);
  return [
    set,
    peer,
    pairs.length,
    pairs.filter(({ ours }) => isProved(ours)).length,
    pairs.filter(({ other }) => isProved(other)).length,
    leads.length,
    leads.length > 0 ? rounded(Math.max(...leads)) : "",
    ratios.length > 0 ? `${rounded(ratios[ratios.length >> 1])}×` : "",
  ];
}
