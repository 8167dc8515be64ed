import { race } from "../race.js";

/** CP-SAT takes no constraints as it goes, so it gets only the class whose cliques say everything. */
const without = ["CP-SAT"] as const;

export const classes = race(
  "The paper's classes",
  ["Paper", "HiGHS", "CP-SAT"],
  [
    { name: "interval:n=200,depth=10,boost=2" },
    { name: "interval:n=5000,depth=10,boost=2" },
    { name: "interval:n=20000,depth=10,terminals=1" },
    { name: "circular-arc:n=60,depth=6,boost=2", without },
    { name: "permutation:n=40,boost=3", without },
    { name: "permutation:n=300,band=30", without },
    { name: "cobipartite:n=300,density=0.3,boost=50", without },
  ],
);
