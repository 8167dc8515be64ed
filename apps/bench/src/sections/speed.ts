import { bestOf, oneSort } from "../measure.js";
import type { Section } from "../settings.js";
import { rounded, table } from "../table.js";
import { isProved, labelOf, type Task } from "../task.js";
import { trial } from "../trial.js";

const TASKS: readonly Task[] = [
  { name: "interval:n=1000000,depth=10,boost=2" },
  { name: "interval:n=50000,depth=1000,boost=250,weights=length" },
  { name: "leases:n=100000,long=1000,weights=length" },
  { name: "interval:n=1000000,depth=10,terminals=1", capacity: 1 },
  { name: "interval:n=1000000,depth=10,terminals=1", capacity: 5 },
  { name: "interval:n=200000,depth=10", cut: true },
  { name: "circular-arc:n=200000,depth=15,boost=3" },
  { name: "permutation:n=100000,band=30" },
  { name: "permutation:n=1000,boost=7" },
  { name: "cobipartite:n=1000,density=0.3,boost=200" },
  { name: "circular-permutation:n=100000,band=16" },
  { name: "interval:n=100000,depth=10,boost=2,as=edges" },
  { name: "circular-arc:n=50000,depth=20,boost=4,as=edges" },
  { name: "circular-permutation:n=5000,band=30,boost=3,as=edges" },
  { name: "trapezoid:n=20000,band=30,as=edges" },
  { name: "interval:n=20000,depth=10,stray=1,as=edges" },
];

export const speed: Section = (settings) => {
  const sort = oneSort();
  const print = table("Large instances", ["Instance", "Seconds", "Sorts", "MB"]);
  for (const task of TASKS.filter((other) => settings.only.test(labelOf(other)))) {
    const run = bestOf(settings.runs, () => trial("sfvs", task, settings));
    const time = isProved(run) ? [run.seconds, run.seconds / sort].map(rounded) : ["unproved", ""];
    print([labelOf(task), ...time, rounded(run.megabytes ?? Number.NaN)]);
  }
};
