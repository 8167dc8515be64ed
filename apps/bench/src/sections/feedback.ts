import { race } from "../race.js";

export const feedback = race(
  "Feedback sets of any graph",
  ["HiGHS", "igraph"],
  [
    { name: "general:n=60,degree=4", without: ["igraph"] },
    { name: "general:n=60,degree=4,terminals=1" },
    { name: "directed:n=100,degree=3,terminals=1" },
    { name: "directed:n=100,degree=3,terminals=1", remove: "edges" },
    { name: "tournament:n=25,terminals=1", remove: "edges" },
  ],
);
