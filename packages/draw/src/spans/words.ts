import { formatLength, formatValue, isOpen } from "../axis.js";
import { groupsOf } from "../subject.js";
import { grouped } from "../svg/text.js";
import type { Spans } from "./pieces.js";

/** Three that overlap are a cycle, so that is the rule unless another is asked for. */
const USUAL_CAPACITY = 2;

export const capacityOf = ({ capacity }: Spans, group: number): number => capacity?.[group] ?? USUAL_CAPACITY;

/** The capacity of these groups, if they have but one. */
export function sharedCapacity(subject: Spans, groups: readonly number[]): number | undefined {
  const first = capacityOf(subject, groups[0] ?? 0);
  return groups.every((group) => capacityOf(subject, group) === first) ? first : undefined;
}

export function overlapRule(subject: Spans): string {
  const { problem, allTerminals, gap, axis } = subject;
  const groups = groupsOf(problem).map(({ index }) => index);
  const capacity = sharedCapacity(subject, groups);
  const within = groups.length > 1 ? " in a group" : "";
  const most =
    capacity === undefined
      ? "No more than a group's capacity may overlap"
      : `${capacity === 1 ? "No two" : `At most ${grouped(capacity)}`} may overlap${within}`;
  const after = gap > 0 ? `, counting a gap of ${formatLength(gap, axis)} after each` : "";
  return `${most}${allTerminals ? "" : " where a terminal is kept"}${after}.`;
}

export function spanPosition({ problem: { start, end }, axis }: Spans, v: number): string {
  const [from, to] = [start[v], end[v]].map((value) => (isOpen(value, axis) ? undefined : formatValue(value, axis)));
  if (from && to) return `${from} to ${to}`;
  if (from) return `from ${from} with no end`;
  return to ? `until ${to} with no start` : "no start and no end";
}
