import { type Id, InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { EDGE_WEIGHTS_IGNORED } from "../messages/wording.js";
import type { Format, Reading, ReadOptions } from "../types.js";
import { STANDARD_NAMES, VertexAttributes } from "./attributes.js";
import { GraphBuilder } from "./builder.js";

/** Collects a graph whose vertices have attributes. A node may be declared after an edge that names it. */
export class AttributedGraph extends GraphBuilder {
  readonly attributes: VertexAttributes;
  /** Whether repeated edges count. A file that says so of itself sets this. */
  multigraph: boolean;
  /** The line that first names each vertex that is yet to be declared. */
  readonly #awaited = new Map<number, number>();
  #hasEdgeWeights = false;

  /** Unless the options name the ids, they are the attribute `label`, if it tells all vertices apart. */
  constructor(options: ReadOptions, label?: string) {
    super();
    this.attributes = new VertexAttributes(options, { ...STANDARD_NAMES, id: label });
    this.multigraph = options.multigraph ?? false;
  }

  /** The number of a node that the file declares. @throws InputError if it did so before. */
  declare(id: Id): number {
    const awaited = this.#awaited.size > 0 ? this.find(id) : -1;
    return this.#awaited.delete(awaited) ? awaited : this.newVertex(id);
  }

  /** The number of a node that an edge on `line` names, and that the file must declare somewhere. */
  refer(id: Id, line: number): number {
    const next = this.ids.length;
    const v = this.vertex(id);
    if (v === next) this.#awaited.set(v, line);
    return v;
  }

  /** Notes an attribute of an edge, so that a weight is not ignored in silence. */
  edgeAttribute(name: string): void {
    if (this.#hasEdgeWeights || !/^(?:weight|value)$/i.test(name)) return;
    this.#hasEdgeWeights = true;
    this.notice(EDGE_WEIGHTS_IGNORED);
  }

  finish(format: Format): Reading {
    for (const [v, line] of this.#awaited) throw undeclaredNode(this.ids[v]).at({ line });
    return { ...this.attributes.applyTo(this.build(this.multigraph)), format };
  }
}

export function undeclaredNode(id: Id): InputError {
  return new InputError(`An edge names ${quote(id)}, but no node has that id.`);
}
