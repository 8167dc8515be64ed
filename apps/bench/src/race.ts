import type { Section } from "./settings.js";
import { rounded, table } from "./table.js";
import { type Answer, isProved, labelOf, type Task } from "./task.js";
import { agree, beats, type Contender, installed, ourTrial, trial } from "./trial.js";

export interface Entry extends Task {
  /** The peers that cannot take this task. */
  readonly without?: readonly Contender[];
}

/** A peer's time as a multiple of ours, in bold where it wins. */
function cellOf(theirs: Answer, ours: Answer): string {
  if (theirs.refused) return "refuses";
  if (!isProved(theirs)) return beats(theirs, ours) ? "**lighter**" : "unproved";
  const time = isProved(ours) ? `${rounded(theirs.seconds / ours.seconds)}×` : `${rounded(theirs.seconds)} s`;
  return beats(theirs, ours) ? `**${time}**` : time;
}

/** A table of sfvs beside some peers, a task to a row. */
export function race(title: string, wanted: readonly Contender[], entries: readonly Entry[]): Section {
  return (settings) => {
    const peers = installed(wanted, settings);
    const print = table(title, ["Instance", "sfvs, s", ...peers]);
    for (const entry of entries.filter((other) => settings.only.test(labelOf(other)))) {
      const ours = ourTrial(entry, settings);
      const theirs = peers.map((peer) => (entry.without?.includes(peer) ? undefined : trial(peer, entry, settings)));
      agree(entry, [ours, ...theirs.filter((answer) => answer !== undefined)]);
      const cells = theirs.map((answer) => (answer ? cellOf(answer, ours) : ""));
      print([labelOf(entry), isProved(ours) ? rounded(ours.seconds) : "unproved", ...cells]);
    }
  };
}
