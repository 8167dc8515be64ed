import type { Section } from "../settings.js";
import { rounded, table } from "../table.js";
import { labelOf, type Task } from "../task.js";
import { trial } from "../trial.js";

const TASKS: readonly Task[] = [
  { name: "general:n=400,degree=8,boost=2" },
  { name: "sparse:n=500000,degree=4" },
  { name: "directed:n=250000,degree=4,terminals=1", remove: "edges" },
];

export const bounds: Section = (settings) => {
  const print = table("Hard graphs under the time limit", ["Instance", "Seconds", "Weight/bound", "MB"]);
  for (const task of TASKS.filter((other) => settings.only.test(labelOf(other)))) {
    const { weight = Infinity, lowerBound, seconds, megabytes = Number.NaN } = trial("sfvs", task, settings);
    print([labelOf(task), seconds.toFixed(1), (weight / lowerBound).toFixed(2), rounded(megabytes)]);
  }
};
