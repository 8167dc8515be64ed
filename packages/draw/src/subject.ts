import { type Id, type Problem, type Status, subproblem } from "@sfvs/core";
import { bucketsOf, gather, identity, positionsOf } from "@sfvs/core/toolkit";
import type { Frame } from "./frame.js";
import type { Axis, Range, Theme } from "./options.js";
import type { Palette } from "./svg/palette.js";

/** The blank border of a picture. */
export const MARGIN = 16;

export type Noun = readonly [one: string, many: string];

/** The options that suit only some kinds of problem. */
export const MODEL_OPTIONS = ["capacity", "gap", "lanes", "range", "only", "sides", "removedEdges", "order"] as const;

/** All that is particular to one kind of problem. `models/index.ts` lists them. */
export interface Model<P extends Problem = Problem> {
  /** As it begins a sentence. */
  readonly name: string;
  /** What a vertex is called. */
  readonly noun: Noun;
  readonly takes: readonly (typeof MODEL_OPTIONS)[number][];
  /** What a solution must achieve, as a sentence. Default: that no cycle passes through a terminal. */
  rule?(subject: Subject<P>): string;
  /** Where `v` lies, for its tooltip. */
  position?(subject: Subject<P>, v: number): string;
  /** Values by which a drawing of the graph should read from left to right. */
  along?(problem: P): Float64Array;
  /** The stretch of the axis that holds every vertex. */
  extent?(subject: Subject<P>): Range;
  /** Flags the vertices that show in `range`. */
  within?(subject: Subject<P>, range: Range): Uint8Array;
  /** Shows vertices one by one, or is `undefined` if they could not be told apart. */
  figure(subject: Subject<P>, top: number): Figure | undefined;
  /** Shows any instance at a bounded size, in linear time. */
  overview(subject: Subject<P>, top: number): Figure;
}

/** What to draw, checked and in vertex numbers. */
export interface Subject<P extends Problem = Problem> {
  readonly problem: P;
  readonly model: Model;
  readonly nouns: { readonly vertex: Noun; readonly edge: Noun };
  readonly solved: boolean;
  readonly status?: Status;
  readonly lowerBound?: number;
  readonly removed: Uint8Array;
  /** A flag for each edge, if the solution removes edges. */
  readonly removedEdges?: Uint8Array;
  readonly highlighted: Uint8Array;
  /** 0 or 1 for each vertex. */
  readonly side?: Uint8Array;
  /** The place of each vertex in the option `order`, from 1, or 0. */
  readonly rank?: Int32Array;
  /** The lane of each vertex in the option `lanes`, from 1, or 0. */
  readonly plan?: Int32Array;
  /** For each group, if one was asked for. */
  readonly capacity?: ArrayLike<number>;
  readonly gap: number;
  /** The stretch of the axis to show, if not all of it. */
  readonly range?: Range;
  /** The weights are not all the same, so they are worth showing. */
  readonly weighted: boolean;
  readonly allTerminals: boolean;
  /** For a part of a problem: all of it, and the number of each vertex there. */
  readonly whole?: { readonly problem: Problem; readonly numbers: Int32Array };
  /** It is a few vertices below an overview. */
  readonly closeUp?: boolean;
  readonly view: "model" | "graph";
  readonly axis: Axis;
  readonly rails: readonly [string, string];
  readonly width: number;
  readonly theme: Theme;
  readonly colors: Palette;
  /** Adds what an editor needs: handles, and room for a pointer around each mark. */
  readonly editable: boolean;
  readonly keep: Partial<Frame>;
}

/** A row of the legend. */
export interface Key {
  readonly name: string;
  /** Draws a sample that starts at `x` and is centred on `y`. */
  readonly swatch: (x: number, y: number, width: number) => string;
}

/** A drawing that fills the width from a given height down to `bottom`. */
export interface Figure {
  readonly body: string;
  readonly bottom: number;
  /** How the legend shows a vertex. An overview shows none. */
  readonly marks: "bar" | "node" | "line" | "overview";
  /** What the legend holds beside the roles of vertices. */
  readonly keys?: readonly Key[];
  /** How to read it, as sentences. */
  readonly note?: string;
  /** Every removed vertex shows with its id. */
  readonly namesRemoved?: boolean;
  readonly hidesHighlight?: boolean;
  readonly frame?: Frame;
}

/** The number of `v` in the problem that was given. */
export const numberOf = ({ whole }: Subject, v: number): number => whole?.numbers[v] ?? v;

/** The subject that the flagged vertices induce, in O(n + m). */
export function partOf<P extends Problem>(subject: Subject<P>, flags: Uint8Array): Subject<P> {
  const { problem, whole, side, rank, plan, removedEdges } = subject;
  const vertices = positionsOf(flags, 1);
  const edges = "edges" in problem ? problem.edges : [];
  return {
    ...subject,
    problem: subproblem(problem, flags) as P,
    removed: gather(subject.removed, vertices),
    removedEdges: removedEdges?.filter((_, e) => flags[edges[2 * e]] && flags[edges[2 * e + 1]]),
    highlighted: gather(subject.highlighted, vertices),
    side: side && gather(side, vertices),
    rank: rank && gather(rank, vertices),
    plan: plan && gather(plan, vertices),
    whole: whole ? { ...whole, numbers: gather(whole.numbers, vertices) } : { problem, numbers: vertices },
  };
}

export interface Group {
  readonly name?: Id;
  /** Its place among the problem's groups. */
  readonly index: number;
  readonly vertices: Int32Array;
}

/** The groups that have a vertex; one without a name when there are none. */
export function groupsOf(problem: Problem): Group[] {
  const n = problem.ids.length;
  const groups = "groups" in problem ? problem.groups : undefined;
  if (!groups) return [{ index: 0, vertices: identity(n) }];
  if (n === 0) return [{ index: 0, vertices: identity(0) }];
  const { offsets, items } = bucketsOf(groups.of, groups.names.length);
  return groups.names.flatMap((name, index) =>
    offsets[index] < offsets[index + 1]
      ? [{ name, index, vertices: items.subarray(offsets[index], offsets[index + 1]) }]
      : [],
  );
}
