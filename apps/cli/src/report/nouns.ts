import type { Problem } from "@sfvs/core";
import type { Reading } from "@sfvs/io";
import type { InputFlags } from "../flags/types.js";

export type Noun = readonly [one: string, many: string];

/** What the user calls the vertices and edges of an input. */
export interface Nouns {
  readonly vertex: Noun;
  readonly edge: Noun;
}

const VERTICES: { readonly [kind in Problem["kind"]]: Noun } = {
  graph: ["vertex", "vertices"],
  directed: ["vertex", "vertices"],
  interval: ["interval", "intervals"],
  "circular-arc": ["arc", "arcs"],
  permutation: ["ranked item", "ranked items"],
  "circular-permutation": ["line", "lines"],
};

export function nounsOf(
  { problem, subject }: { readonly problem: Pick<Problem, "kind"> } & Pick<Reading, "subject">,
  { folders }: InputFlags,
): Nouns {
  const imports = subject === "imports";
  if (folders !== undefined) {
    return { vertex: ["folder", "folders"], edge: imports ? ["dependency", "dependencies"] : ["edge", "edges"] };
  }
  if (imports) return { vertex: ["module", "modules"], edge: ["import", "imports"] };
  return { vertex: VERTICES[problem.kind], edge: ["edge", "edges"] };
}
