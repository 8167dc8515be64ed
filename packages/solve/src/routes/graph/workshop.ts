import type { Run } from "../../dispatch/run.js";
import { BlockForest } from "./blocks.js";
import type { LiveGraph } from "./live-graph.js";
import { SmallBlocks } from "./small-blocks.js";
import { subgraphOf } from "./subgraphs.js";

/** What all the blocks of one graph share. */
export interface Workshop {
  readonly run: Run;
  readonly forest: BlockForest;
  readonly small: SmallBlocks;
  subgraph(vertices: Int32Array, lastIsCut: boolean): LiveGraph;
  /** An entry for each vertex of the graph, to write to. */
  scratch(): { readonly weight: Float64Array; readonly kept: Uint8Array };
}

export function workshopOf(graph: LiveGraph, run: Run, onCycle?: (size: number) => void): Workshop {
  const n = run.kept.length;
  const zeros = new Int32Array(n);
  const forest = new BlockForest(graph.full, run.data.terminal);
  let scratch: ReturnType<Workshop["scratch"]> | undefined;
  return {
    run,
    forest,
    small: new SmallBlocks(graph.full, forest, run, zeros, onCycle),
    subgraph: (vertices, lastIsCut) => subgraphOf(graph, vertices, lastIsCut, zeros),
    scratch() {
      scratch ??= { weight: new Float64Array(n), kept: new Uint8Array(n) };
      return scratch;
    },
  };
}
