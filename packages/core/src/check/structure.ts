import type { ModelProblem, Problem } from "../types/problem.js";

type Data = "ids" | "notices" | "weight" | "fixed" | "multigraph" | "edgeWeight" | "edgeFixed";
type Without<P> = P extends Problem ? Omit<P, Data> : never;

/** The part of a problem that decides its cycles. Every `Problem` is one. */
export type Structure = Without<Problem>;

export type StructureOf<Kind extends Problem["kind"]> = Extract<Structure, { kind: Kind }>;
export type ModelStructure = StructureOf<ModelProblem["kind"]>;
export type SpanStructure = Extract<Structure, { start: unknown }>;
export type LineStructure = Extract<Structure, { top: unknown }>;
