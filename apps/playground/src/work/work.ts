import { type Id, type Problem, type ProblemInput, toProblem } from "@sfvs/core";
import type { DrawOptions } from "@sfvs/draw";
import type { Frame, Point } from "@sfvs/draw/editing";
import type { InspectedColumn, Reading, ReadOptions } from "@sfvs/io";
import type { Rule } from "./rule.js";

export type Axis = NonNullable<DrawOptions["axis"]>;

/** A file or pasted text, and how to read it. */
export interface Upload {
  readonly source: string | Uint8Array;
  readonly options: ReadOptions;
  /** Of a file that has an instance on each line: which, from 1. */
  readonly instance?: number;
}

/** The upload that a work was read from. */
export interface Origin extends Upload, Pick<Reading, "how"> {
  readonly columns: readonly InspectedColumn[];
}

/** What the user is working on. An edit makes a new one, so the old ones are the history. It is plain data. */
export interface Work {
  readonly name: string;
  readonly problem: Problem;
  readonly rule: Rule;
  readonly axis: Axis;
  readonly rails?: DrawOptions["rails"];
  readonly subject?: DrawOptions["subject"];
  readonly origin?: Origin;
  /** The id in the origin of each vertex that was renamed, and `null` for one that was added. */
  readonly formerIds: ReadonlyMap<string, Id | null>;
  /** Where the user has put vertices of a graph, by id. */
  readonly places: ReadonlyMap<string, Point>;
  /** Where the pictures have put things. All edits of one instance share it, so that nothing jumps between them. */
  readonly layout: { -readonly [part in keyof Frame]?: Frame[part] };
}

/** @throws InputError for a bad instance. */
export function newWork(
  name: string,
  input: ProblemInput,
  {
    axis = "number",
    rule = {},
    ...details
  }: Partial<Pick<Work, "axis" | "rule" | "rails" | "subject" | "origin">> = {},
): Work {
  return {
    ...details,
    name,
    problem: toProblem(input),
    rule,
    axis,
    formerIds: new Map(),
    places: new Map(),
    layout: {},
  };
}

export function placesOf({ layout, places }: Work): ReadonlyMap<string, Point> | undefined {
  return layout.places?.size || places.size ? new Map([...(layout.places ?? []), ...places]) : undefined;
}

/** The id that a vertex has in the origin, or `null` if it was added since. */
export function formerId({ formerIds }: Work, id: Id): Id | null {
  const former = formerIds.get(String(id));
  return former === undefined ? id : former;
}

export const sameId = (a: Id, b: Id): boolean => String(a) === String(b);
