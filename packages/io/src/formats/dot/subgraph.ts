import { NumberList } from "../../number-list.js";

const NONE: ReadonlyMap<string, string> = new Map();

/** The default attributes of nodes, or of edges, in one subgraph. */
class Defaults {
  /** What an item gets if it is first mentioned now. */
  current = NONE;
  #own?: Map<string, string>;

  set(name: string, value: string): void {
    this.#own = (this.#own ?? new Map()).set(name, value);
    this.current = new Map(this.current).set(name, value);
  }

  inherit({ current }: Defaults): void {
    this.current = this.#own ? new Map([...current, ...this.#own]) : current;
  }
}

/** The graph or one of its subgraphs: its defaults, and the nodes that an edge to it would reach. */
export class Subgraph {
  readonly depth: number;
  readonly #parent?: Subgraph;
  /** Every mention of a node inside any subgraph, in order. The subgraphs of a graph share it. */
  readonly #mentions: { readonly nodes: NumberList<Int32Array>; length: number };
  /** The stretches of the mentions, as start and end, that are this subgraph's and not yet among its members. */
  #stretches: number[] = [];
  readonly #members: number[] = [];
  #isMember?: Set<number>;
  #named?: Map<string, Subgraph>;
  readonly nodeDefaults = new Defaults();
  readonly edgeDefaults = new Defaults();

  constructor(parent?: Subgraph) {
    this.#parent = parent;
    this.#mentions = parent ? parent.#mentions : { nodes: new NumberList(Int32Array), length: 0 };
    this.depth = (parent?.depth ?? 0) + 1;
  }

  /** Enters a subgraph of this one. A name that was used here before goes on with the same subgraph. */
  open(name: string | undefined): Subgraph {
    const child = (name === undefined ? undefined : this.#named?.get(name)) ?? new Subgraph(this);
    if (name !== undefined) this.#named = (this.#named ?? new Map()).set(name, child);
    child.nodeDefaults.inherit(this.nodeDefaults);
    child.edgeDefaults.inherit(this.edgeDefaults);
    child.#stretches.push(this.#mentions.length);
    return child;
  }

  close(): void {
    this.#stretches.push(this.#mentions.length);
  }

  mention(v: number): void {
    if (this.#parent) this.#mentions.nodes.set(this.#mentions.length++, v);
  }

  /** The distinct nodes of a closed subgraph. It looks at each mention once, however often it is asked. */
  members(): readonly number[] {
    this.#isMember ??= new Set();
    for (let i = 0; i < this.#stretches.length; i += 2) {
      for (let at = this.#stretches[i]; at < this.#stretches[i + 1]; at++) {
        const v = this.#mentions.nodes.get(at);
        if (this.#isMember.add(v).size > this.#members.length) this.#members.push(v);
      }
    }
    this.#stretches = [];
    return this.#members;
  }
}
