import { type Id, InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import type { ReadOptions } from "../types.js";
import { Attributes, rolesOf } from "./attributes.js";
import { GraphBuilder, type Listed } from "./builder.js";

/** Collects a graph whose vertices and edges have attributes. A node may be declared after an edge that names it. */
export class AttributedGraph extends GraphBuilder {
  readonly attributes: Attributes;
  readonly #edgeAttributes: Attributes;
  /** Why the attributes of the edges are of no use, where nothing depends on them. */
  #edgeFault?: string;
  /** The line that first names each vertex that is yet to be declared. */
  readonly #awaited = new Map<number, number>();

  /** Unless the options name the ids, they are the attribute `label`, if it tells all vertices apart. */
  constructor(options: ReadOptions, label?: string) {
    super(options);
    const usual = { weight: "weight", fixed: "fixed" };
    this.attributes = new Attributes("vertex", rolesOf("vertex", options), {
      ...usual,
      terminal: "terminal",
      id: label,
    });
    this.#edgeAttributes = new Attributes("edge", rolesOf("edge", options), usual);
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

  /** Whether the value of this attribute of an edge may count. Asking is enough for it not to be ignored in silence. */
  wantsOfEdges(name: string): boolean {
    this.hasEdgeWeights ||= /^(?:weight|value)$/i.test(name);
    return !this.direction.isRuledOut && this.#edgeFault === undefined && this.#edgeAttributes.wants(name);
  }

  /** Sets an attribute of one listed edge, or its default. @throws InputError if edges are removed, and it is unfit. */
  setOfEdge(listing: number | "default", name: string, text: string): void {
    if (!this.wantsOfEdges(name)) return;
    try {
      if (listing === "default") this.#edgeAttributes.setDefault(name, text);
      else this.#edgeAttributes.set(listing, name, text);
    } catch (error) {
      if (this.options.remove === "edges" || !(error instanceof InputError)) throw error;
      this.#edgeFault = error.reason;
    }
  }

  protected override complete(listed: Listed): void {
    for (const [v, line] of this.#awaited) throw undeclaredNode(this.ids[v]).at({ line });
    this.attributes.applyTo(listed, this);
    listed.ids = this.attributes.idsFor(listed.ids, this);
    if (this.options.remove !== "edges") this.attributes.reportUnused(this);
    if (!this.direction.isDirected) return;
    if (this.#edgeFault === undefined) this.#completeEdges(listed);
    else this.notice(`Ignored the attributes of the edges. ${this.#edgeFault}`);
  }

  #completeEdges(listed: Listed): void {
    listed.edgeWeight ??= new Float64Array(this.edgeCount).fill(1);
    listed.edgeFixed ??= new Uint8Array(this.edgeCount);
    this.#edgeAttributes.applyTo({ weight: listed.edgeWeight, fixed: listed.edgeFixed }, this);
    if (this.options.remove === "edges") this.#edgeAttributes.reportUnused(this);
  }
}

export function undeclaredNode(id: Id): InputError {
  return new InputError(`An edge names ${quote(id)}, but no node has that id.`);
}
