import { computed, signal } from "@preact/signals";
import type { Problem } from "@sfvs/core";
import { withGap } from "@sfvs/core/toolkit";
import { modelOf } from "../models/index.js";
import type { Work } from "../work/work.js";
import { Queue } from "../workers/queue.js";
import type { Classes, ClassName } from "../workers/worker.js";
import { layout, problem, rule } from "./history.js";
import { showError } from "./message.js";

/** A larger model may imply millions of edges, so its classes are tested only on request. */
const MOST_AUTOMATIC = 1000;

export const CLASS_NAMES: Record<ClassName, string> = {
  interval: "Interval",
  "circular-arc": "Circular-arc",
  permutation: "Permutation",
  cobipartite: "Co-bipartite",
  "circular-permutation": "Circular permutation",
  chordal: "Chordal",
  split: "Split",
  cograph: "Cograph",
  cocomparability: "Cocomparability",
};

const gap = computed(() => rule.value.gap);
/** A gap adds edges. */
const tested = computed(() => withGap(problem.value, gap.value));

const queue = new Queue();
const latest = signal<{ classes: Classes; problem: Problem; layout: Work["layout"] } | undefined>(undefined);

export const recognizing = signal(false);

/** The classes and the problem that they are of. While an edit is being tested, that is the one before it. */
export const recognition = computed(() => {
  const found = latest.value;
  return found?.problem === tested.value || (recognizing.value && found?.layout === layout.value) ? found : undefined;
});

export function startRecognizing(): void {
  const asked = { problem: tested.value, layout: layout.value };
  recognizing.value = true;
  queue.submit({
    run: (tasks) => tasks.recognize(asked.problem),
    done(classes) {
      if (asked.problem !== tested.value) return;
      latest.value = { ...asked, classes };
      recognizing.value = false;
    },
    failed(error) {
      showError(error);
      recognizing.value = false;
    },
  });
}

/** Tests the classes again whenever the problem changes. */
export function followClasses(): void {
  tested.subscribe((current) => {
    if (modelOf(current).companion && current.ids.length <= MOST_AUTOMATIC) {
      startRecognizing();
    } else {
      queue.stop();
      recognizing.value = false;
    }
  });
}
