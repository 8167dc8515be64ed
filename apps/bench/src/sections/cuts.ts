import { race } from "../race.js";

const SPECS = [
  "grid:n=400,width=20,terminals=0.02,boost=50",
  "sparse:n=300,degree=4,terminals=0.03,boost=50",
  "interval:n=500,depth=10,terminals=0.02,boost=50",
];

export const cuts = race(
  "Multiway cuts",
  ["HiGHS", "CP-SAT"],
  SPECS.map((name) => ({ name, cut: true })),
);
