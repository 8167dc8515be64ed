import { race } from "../race.js";

export const capacity = race(
  "Capacities",
  ["HiGHS", "CP-SAT"],
  [
    { name: "interval:n=2000,depth=10,boost=2", capacity: 1 },
    { name: "interval:n=10000,depth=30,terminals=1", capacity: 10 },
    { name: "interval:n=20000,depth=2000,terminals=1", capacity: 1000 },
    { name: "interval:n=2000,depth=10,boost=2", capacity: 5 },
    { name: "interval:n=5000,depth=20", capacity: 14 },
    { name: "interval:n=300,depth=40,boost=2", capacity: 15 },
    { name: "circular-arc:n=1000,depth=20,terminals=1", capacity: 8 },
  ],
);
