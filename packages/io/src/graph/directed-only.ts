import { InputError, type Notice } from "@sfvs/core";
import { counted } from "../messages/wording.js";
import type { Option } from "../options.js";
import type { Reading, ReadOptions } from "../types.js";
import { byFolders } from "./folders.js";

/**
 * Applies the options that only a directed graph takes, and tells what its edge weights count for.
 * `applying` are the options of its format.
 *
 * @throws InputError if such an option is given for another problem.
 */
export function withDirectedOptions(reading: Reading, options: ReadOptions, applying: readonly Option[]): Reading {
  const { problem } = reading;
  const { folders, remove, multigraph, undirected } = options;
  if (problem.kind !== "directed") {
    if (folders === undefined && remove !== "edges") return reading;
    const option = remove === "edges" ? "remove" : "folders";
    const what = problem.kind === "graph" ? "this one is undirected" : `this is the ${problem.kind} model`;
    const canBeDirected = problem.kind === "graph" && applying.includes("directed");
    const wasDirected = undirected && reading.how.some(([label]) => label === "direction");
    const directing: Record<string, boolean> = {
      ...(undirected && { undirected: false }),
      ...(!wasDirected && { directed: true }),
    };
    throw new InputError(
      `Only in a directed graph can ${option === "remove" ? "edges be removed" : "folders be merged"}, and ${what}.`,
      {
        waysOut: [
          ...(canBeDirected
            ? [{ options: directing, purpose: "if each edge runs from its first end to its second" }]
            : []),
          { options: { [option]: false }, purpose: option === "remove" ? "to remove vertices" : "to merge nothing" },
        ],
      },
    );
  }
  if (multigraph) {
    throw new InputError("In a directed graph, parallel edges make no cycle.", {
      waysOut: [
        { options: { multigraph: false }, purpose: "to merge them" },
        { options: { directed: false, undirected: true }, purpose: "to ignore direction" },
      ],
    });
  }
  const told = { ...reading, notices: [...reading.notices, ...weightNotices(reading, remove)] };
  return folders === undefined ? told : byFolders(told, problem, folders);
}

function weightNotices({ problem, how }: Reading, remove: ReadOptions["remove"]): Notice[] {
  if (problem.kind !== "directed") return [];
  if (remove === "edges") {
    const negative = problem.edgeWeight.reduce((count, weight) => count + Number(weight < 0), 0);
    return negative === 0
      ? []
      : [
          {
            text: `The weight of ${counted(negative, "edge")} is negative, so that removing one is a gain. A sign is no cost.`,
          },
        ];
  }
  const areGiven = how.some(([label]) => label === "edge weight") && problem.edgeWeight.some((weight) => weight !== 1);
  if (!areGiven || remove === "vertices") return [];
  return [
    {
      text: "Edge weights count only where edges are removed.",
      waysOut: [{ options: { remove: "edges" }, purpose: "to do that" }],
    },
  ];
}
