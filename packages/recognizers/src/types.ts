/** Vertices that induce a minimal graph outside a class: without any one of them, the rest is inside. */
export interface Obstruction {
  /**
   * - `"chordless-cycle"`: the vertices in cycle order.
   * - `"cycle-and-vertex"`: a chordless cycle in order, and last a vertex with no neighbour on it.
   * - `"asteroidal-triple"`: each two of the first three are joined by a path that avoids the third's neighbours.
   * - `"odd-complement-cycle"`: an odd number of vertices, each adjacent to all but the two beside it in cyclic order.
   * - `"induced-path"`: four vertices, in path order.
   * - `"two-edges"`: the ends of one edge, then those of another, with no edge between the two.
   * - `"minimal-subgraph"`: any other, in rising order.
   */
  readonly kind:
    | "chordless-cycle"
    | "cycle-and-vertex"
    | "asteroidal-triple"
    | "odd-complement-cycle"
    | "induced-path"
    | "two-edges"
    | "minimal-subgraph";
  readonly vertices: number[];
}

/** The evidence for a chordal or a cocomparability graph. */
export interface OrderModel {
  /** Each vertex once. */
  readonly order: Int32Array;
}

export interface Member<Model> {
  readonly member: true;
  /** It has been checked against the graph. */
  readonly model: Model;
}

export interface NonMember {
  readonly member: false;
  readonly obstruction?: Obstruction;
}

/** A limit of size, time or memory left the question open. */
export interface Undecided {
  readonly member: null;
}

export type Decision<Model> = Member<Model> | NonMember;

export interface RecognizerOptions {
  /** Find an obstruction for every no, also where that takes further recognitions. Default: false. */
  readonly explain?: boolean;
  /** The most vertices, twins aside, on which the dense method for circular-arc graphs is run. Default: 4000. */
  readonly denseLimit?: number;
}
