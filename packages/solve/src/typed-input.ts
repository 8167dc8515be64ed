// Types that follow the caller's own instance, so that its ids come back with their type.
import type { DirectedEdge, Id, LineVertex, ProblemInput, SpanVertex, Vertex } from "@sfvs/core";

interface HeldModel<V> {
  readonly model: string;
  readonly period?: number;
  readonly endpoints?: string;
  readonly vertices: readonly V[];
}

interface HeldGraph {
  readonly directed: boolean;
  readonly vertices?: readonly (Vertex | Id)[];
  readonly edges: readonly (readonly Id[] | DirectedEdge)[];
}

type IsWide<I, Key extends string, Wide> = I extends { readonly [key in Key]: infer Value }
  ? Wide extends Value
    ? true
    : never
  : never;

/** The form that `I` must have if it is held in a variable, where TypeScript widens `"interval"` to `string`. */
type Held<I> = true extends IsWide<I, "model", string> | IsWide<I, "endpoints", string>
  ? HeldModel<
      I extends { readonly vertices: readonly { readonly top: unknown }[] }
        ? LineVertex<number | Date>
        : SpanVertex<number | Date>
    >
  : true extends IsWide<I, "directed", boolean>
    ? HeldGraph
    : never;

/** Whatever can be solved. It names `I` so that the caller's own type is inferred. */
export type Accepted<I> = ([I] extends [ProblemInput | Held<I>] ? I : Held<I>) | ProblemInput;

/** A literal stands for its kind, so that any string can be looked up in `removed`. A branded id stays as it is. */
type General<T> = T extends object ? T : T extends string ? string : T extends number ? number : never;
/** A vertex without an id has its number. */
type IdOfVertex<V> = V extends Id
  ? General<V>
  : "id" extends keyof V
    ? General<V["id"]> | (undefined extends V["id"] ? number : never)
    : number;
type IdOfEdge<E> = E extends readonly (infer End)[]
  ? General<End>
  : E extends DirectedEdge
    ? General<E["source"] | E["target"]>
    : never;
type Found<I> = I extends { readonly kind: string; readonly ids: unknown }
  ? Id
  : I extends { forEachNode: unknown }
    ? string
    : I extends { readonly vertices: readonly (infer V)[] }
      ? IdOfVertex<V>
      : "vertices" extends keyof I
        ? Id
        : I extends { readonly edges: readonly (infer E)[] }
          ? IdOfEdge<E>
          : Id;

/** The type of the ids in an answer for the input `I`. */
export type IdOf<I> = unknown extends I ? Id : [Found<I>] extends [never] ? Id : Extract<Found<I>, Id>;
