import { batch, computed, signal } from "@preact/signals";
import type { Problem } from "@sfvs/core";
import { isEditable } from "../work/edits.js";
import { example } from "../work/examples.js";
import { checkedRule, type Rule } from "../work/rule.js";
import type { Work } from "../work/work.js";
import { message, showError } from "./message.js";

const MOST_STEPS = 200;
/** The vertices that the steps to undo may hold between them, so that large files do not pile up in memory. */
const MOST_VERTICES = 3_000_000;

const history = signal({ past: [] as Work[], present: example(), future: [] as Work[] });
const previewed = signal<Work | undefined>(undefined);

export const work = computed(() => previewed.value ?? history.value.present);
export const problem = computed(() => work.value.problem);
export const rule = computed(() => work.value.rule);
/** The work without a drag in progress. */
export const committed = computed(() => history.value.present);
export const editable = computed(() => isEditable(problem.value));
/** It changes when another instance is opened, but not with an edit. */
export const layout = computed(() => work.value.layout);
export const canUndo = computed(() => history.value.past.length > 0);
export const canRedo = computed(() => history.value.future.length > 0);

/** Shows a drag in progress, which is no step of the history until it is committed. */
export function preview(next: Work | undefined): void {
  previewed.value = next;
}

/** Makes `first` the beginning of the history. */
export function restore(first: Work): void {
  history.value = { past: [], present: first, future: [] };
}

export function commit(next: Work): void {
  const { past, present } = history.value;
  batch(() => {
    previewed.value = undefined;
    if (next === present) return;
    let vertices = 0;
    const recent = [...past, present]
      .slice(-MOST_STEPS)
      .reverse()
      .filter((step) => {
        const room = vertices < MOST_VERTICES;
        vertices += step.problem.ids.length;
        return room;
      });
    history.value = { past: recent.reverse(), present: next, future: [] };
    message.value = undefined;
  });
}

/** Commits an edit, or shows why the library refuses it. Returns whether it was made. */
export function edit(change: (work: Work) => Work): boolean {
  return editable.value && attempt(change);
}

/** The rule can be changed at any size. */
export function changeRule(change: Rule): boolean {
  return attempt((current) => ({ ...current, rule: checkedRule({ ...current.rule, ...change }) }));
}

function attempt(change: (work: Work) => Work): boolean {
  try {
    commit(change(work.value));
    return true;
  } catch (error) {
    showError(error);
    return false;
  }
}

export function editProblem(change: (problem: Problem) => Problem): boolean {
  return edit((current) => ({ ...current, problem: change(current.problem) }));
}

export function undo(): void {
  const { past, present, future } = history.value;
  if (past.length > 0)
    history.value = { past: past.slice(0, -1), present: past[past.length - 1], future: [present, ...future] };
}

export function redo(): void {
  const { past, present, future } = history.value;
  if (future.length > 0) history.value = { past: [...past, present], present: future[0], future: future.slice(1) };
}
