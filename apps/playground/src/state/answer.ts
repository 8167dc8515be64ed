import { computed, signal } from "@preact/signals";
import type { Progress, Result } from "@sfvs/core";
import { proxy } from "comlink";
import { modelOf } from "../models/index.js";
import { fatesOf } from "../work/fates.js";
import { optionsOf } from "../work/rule.js";
import type { Work } from "../work/work.js";
import { Queue } from "../workers/queue.js";
import { highsText } from "./highs.js";
import { layout, problem, rule } from "./history.js";
import { showError } from "./message.js";

/** For this long after an edit the answer before it stays on show, so that a quick solve does not flicker. */
const QUICK_MS = 400;
/** How long a cancelled solver has to hand over its best set. */
const PATIENCE_MS = 15_000;

export interface Run {
  readonly phase: "quick" | "solving" | "stopping" | "ended";
  readonly progress?: Progress;
}

const queue = new Queue();
/** Each part of the rule on its own, so that showing the plan is no new question. */
const [capacity, capacities, gap, remove] = [
  computed(() => rule.value.capacity),
  computed(() => rule.value.capacities),
  computed(() => rule.value.gap),
  computed(() => rule.value.remove),
];
export const question = computed(() => {
  const asked = { capacity: capacity.value, capacities: capacities.value, gap: gap.value, remove: remove.value };
  return { problem: problem.value, options: optionsOf(problem.value, asked) };
});
const latest = signal<{ result: Result; question: typeof question.value; layout: Work["layout"] } | undefined>(
  undefined,
);
let timer: ReturnType<typeof setTimeout> | undefined;
let attempts = 0;

export const run = signal<Run>({ phase: "quick" });

/** The answer to the problem as it now stands. */
export const result = computed(() => (latest.value?.question === question.value ? latest.value.result : undefined));

/** What the page shows: `result`, or for a moment the one before the last edit. */
export const shownResult = computed(() => {
  const alike = latest.value?.layout === layout.value && latest.value.question.options.remove === remove.value;
  const recent = run.value.phase === "quick" && alike;
  return recent ? latest.value?.result : result.value;
});

/** `shownResult`, if it has a set to remove. */
export const solution = computed(() => (shownResult.value?.status === "infeasible" ? undefined : shownResult.value));
export const fates = computed(() => solution.value && fatesOf(problem.value, solution.value));

function after(milliseconds: number, action: () => void): void {
  clearTimeout(timer);
  timer = setTimeout(action, milliseconds);
}

function end(): void {
  clearTimeout(timer);
  run.value = { phase: "ended" };
}

export function startSolving(): void {
  const asked = { question: question.value, layout: layout.value };
  const options = { ...asked.question.options, lanes: modelOf(problem.value).hasLanes };
  const attempt = ++attempts;
  const onProgress = (progress: Progress): void => {
    if (attempt === attempts && run.value.phase !== "ended") run.value = { ...run.value, progress };
  };
  run.value = { phase: "quick" };
  after(QUICK_MS, () => {
    run.value = { ...run.value, phase: "solving" };
  });
  queue.submit<Result>({
    run: (tasks) => tasks.solve(asked.question.problem, options, proxy({ onProgress, highsText })),
    done(answer) {
      // A run that an edit cut short has nothing to say. One that finished keeps the picture moving during a drag.
      if (attempt === attempts || answer.status !== "feasible") latest.value = { ...asked, result: answer };
      if (attempt === attempts) end();
    },
    failed(error) {
      if (attempt !== attempts) return;
      showError(error);
      end();
    },
  });
}

export function cancelSolving(): void {
  run.value = { ...run.value, phase: "stopping" };
  queue.abort();
  after(PATIENCE_MS, () => {
    queue.stop();
    end();
  });
}

/** Solves again whenever the problem or its rule changes. */
export function followAnswer(): void {
  question.subscribe(startSolving);
}
