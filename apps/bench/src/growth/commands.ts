import type { Problem } from "@sfvs/core";
import type { Shape } from "./shapes.js";

export interface GridCommand {
  readonly name: string;
  args(instance: string, solution: string): string[];
  suits?(problem: Problem, shape: Shape): boolean;
}

const solving = (name: string, ...flags: string[]): GridCommand => ({
  name,
  args: (instance) => ["solve", instance, "--json", ...flags],
});
const hasEdgesToList = (problem: Problem, shape: Shape): boolean => problem.kind !== "directed" && !shape.dense;

/** The first one's output is the solution that later ones read. */
export const COMMANDS: readonly GridCommand[] = [
  solving("solve"),
  solving("explain", "--explain"),
  { ...solving("capacity", "--capacity", "3"), suits: ({ kind }) => kind === "interval" || kind === "circular-arc" },
  { ...solving("edges", "--remove", "edges"), suits: ({ kind }) => kind === "directed" },
  { name: "verify", args: (instance, solution) => ["verify", instance, solution] },
  { name: "recognize", args: (instance) => ["recognize", instance, "--json"], suits: hasEdgesToList },
  { name: "enumerate", args: (instance) => ["enumerate", instance, "--limit", "10"], suits: hasEdgesToList },
  {
    name: "cut",
    args: (instance) => ["multiway-cut", instance, "--deletable-terminals", "--json"],
    suits: hasEdgesToList,
  },
  { name: "convert", args: (instance) => ["convert", instance, "--to", "csv"] },
  { name: "draw", args: (instance, solution) => ["draw", instance, "--solution", solution] },
  { name: "inspect", args: (instance) => ["inspect", instance] },
];
