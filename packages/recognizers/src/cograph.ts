import type { Graph } from "@sfvs/core";
import { inverse } from "@sfvs/core/toolkit";
import { decideHereditary } from "./hereditary.js";
import { findLines } from "./lines.js";
import { degreeOf } from "./simple-graph.js";
import type { Decision, Obstruction, RecognizerOptions } from "./types.js";

export type { Decision, Obstruction, RecognizerOptions } from "./types.js";

/** Two vertices are adjacent when the lowest node above both is a join. */
export interface CotreeNode {
  readonly kind: "union" | "join";
  /** The children that are vertices. */
  readonly vertices: number[];
  /** The children that are nodes, by their position. Each is of the other kind. */
  readonly nodes: number[];
}

export interface CographModel {
  /** Children come before parents, so the root is last. A lone vertex is a union of one. */
  readonly cotree: CotreeNode[];
}

/**
 * Decides whether a simple graph is a cograph, in O(n + m log n) time and O(n + m) space.
 *
 * A yes carries its cotree. Under `explain`, a no carries an induced path of four vertices.
 *
 * @throws InputError if the graph has a loop or a repeated edge.
 */
export function recognizeCograph(graph: Graph, options: RecognizerOptions = {}): Decision<CographModel> {
  return decideHereditary(graph, options, {
    decide: findCotree,
    inWhole: (cotree, { vertices: whole }) => ({
      cotree: whole ? cotree.map((node) => ({ ...node, vertices: node.vertices.map((v) => whole[v]) })) : cotree,
    }),
    name: namePath,
  });
}

/** Lines that are consecutive on top, and fill the places `low..high` at the bottom. */
interface Block {
  readonly low: number;
  readonly high: number;
  readonly content: number | CotreeNode;
}

/**
 * A cograph is a permutation graph whose diagram falls into blocks that lie side by side or cross wholly, and so on
 * within each block. Merging neighbouring blocks on a stack finds them (Bose, Buss and Lubiw, 1998).
 */
function findCotree(graph: Graph): Decision<CotreeNode[]> {
  const lines = findLines(graph);
  if (!lines.member) return { member: false };
  const { top, bottom } = lines.model;
  const byTop = inverse(top);
  const cotree: CotreeNode[] = [];
  const adopt = (parent: CotreeNode, child: Block["content"]): CotreeNode => {
    if (typeof child === "number") parent.vertices.push(child);
    else parent.nodes.push(cotree.push(child) - 1);
    return parent;
  };
  /** Blocks merge as early as they can, so only a left one can be of the kind of its parent. */
  const asNode = (content: Block["content"], kind: CotreeNode["kind"]): CotreeNode =>
    typeof content !== "number" && content.kind === kind ? content : adopt({ kind, vertices: [], nodes: [] }, content);

  const stack: Block[] = [];
  for (const v of byTop) {
    let right: Block = { low: bottom[v], high: bottom[v], content: v };
    for (let left = stack.at(-1); left; stack.pop(), left = stack.at(-1)) {
      if (left.high + 1 !== right.low && right.high + 1 !== left.low) break;
      const content = adopt(asNode(left.content, left.low < right.low ? "union" : "join"), right.content);
      right = { low: Math.min(left.low, right.low), high: Math.max(left.high, right.high), content };
    }
    stack.push(right);
  }
  if (stack.length > 1) return { member: false };
  for (const { content } of stack) cotree.push(typeof content === "number" ? asNode(content, "union") : content);
  return { member: true, model: cotree };
}

function namePath(path: Graph): Obstruction {
  const [first, last] = [0, 1, 2, 3].filter((v) => degreeOf(path, v) === 1);
  const beside = (end: number): number => path.neighbors[path.offsets[end]];
  return { kind: "induced-path", vertices: [first, beside(first), beside(last), last] };
}
