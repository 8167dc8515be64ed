import type { Id, Problem, Vertex } from "@sfvs/core";
import type { Spot } from "@sfvs/draw/editing";

export type PositionField = "start" | "end" | "top" | "bottom";
export type Fields = Vertex & { readonly group?: Id } & { readonly [field in PositionField]?: number };
export type Noun = readonly [one: string, many: string];
export type Range = readonly [from: number, to: number];

/** All that the page knows of one kind of problem. */
export interface Model<P extends Problem = Problem> {
  readonly title: string;
  readonly noun: Noun;
  /** How to edit it with a pointer. */
  readonly help: string;
  /** What the user may choose about the rule: how many may overlap, or whether vertices or edges go. */
  readonly choice?: "capacity" | "remove";
  /** Whether the rule is about overlaps even without a capacity. What is kept then falls into lanes. */
  readonly hasLanes?: boolean;
  /** Its rule without a capacity, to follow "No", where all are terminals. */
  readonly forbids: string;
  /** The second picture. Without one, no classes are tested either. */
  readonly companion?: "graph" | "model";
  /** For a geometric model. The vertices of any other are placed freely. */
  readonly geometry?: Geometry<P>;
}

export interface Geometry<P extends Problem> {
  /** The end that an arrow key moves, alone and with Shift. `undefined` is both. */
  readonly arrowEnds: readonly [plain: PositionField | undefined, shift: PositionField];
  /** Whether only the order of the positions counts, so that a move is past a number of others. */
  readonly ordinal?: boolean;
  /** The field that may lie laps ahead on a circle. */
  readonly winds?: PositionField;
  /** The position of `v` once it, or only one end, has moved by `distance`. */
  shifted(problem: P, v: number, distance: number, only?: PositionField): Fields;
  /** A position in `group` at `spot`, or else near the middle vertex. `step` is the unit to which it snaps. */
  fresh(problem: P, step: number, group: Id | undefined, spot?: Spot): Fields;
  /** The stretch of the picture's axis on which `v` lies. */
  stretch(problem: P, v: number): Range;
}
