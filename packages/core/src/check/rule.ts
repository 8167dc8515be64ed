/** What the kept vertices must obey. It works from the definitions alone, and shares no logic with any solver. */
export interface Rule {
  /** Kept vertices that break the rule together, or `undefined` if there are none. A cycle is in its order. */
  violation(kept: Uint8Array): number[] | undefined;
  /** A way to ask about many of `candidates`. `kept` must obey the rule. */
  keptSet(kept: Uint8Array, candidates: ArrayLike<number>): KeptSet;
}

/** A growing set of vertices that obeys a rule. Each `v` is a candidate that is not in it. */
export interface KeptSet {
  /** Adds `v` if it fits. @returns Whether it did. */
  add(v: number): boolean;
  /** The violation that `v` would cause, from `v` onward; `undefined` if it fits. */
  violationWith(v: number): number[] | undefined;
}

/** Flags the kept vertices and the candidates. */
export function membersOf(kept: Uint8Array, candidates: ArrayLike<number>): Uint8Array {
  const members = kept.slice();
  for (let i = 0; i < candidates.length; i++) members[candidates[i]] = 1;
  return members;
}

/** Flags in `kept` each of `candidates`, in order, that fits. `kept` must obey the rule at the start. */
export function keepWhatFits(rule: Rule, kept: Uint8Array, candidates: ArrayLike<number>): void {
  if (candidates.length === 0) return;
  const set = rule.keptSet(kept, candidates);
  for (let i = 0; i < candidates.length; i++) {
    const v = candidates[i];
    if (!kept[v] && set.add(v)) kept[v] = 1;
  }
}
