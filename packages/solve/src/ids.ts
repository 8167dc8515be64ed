import type { Id } from "@sfvs/core";

export function idsOf(vertices: ArrayLike<number>, ids: ArrayLike<Id>): Id[] {
  const picked = new Array<Id>(vertices.length);
  for (let i = 0; i < vertices.length; i++) picked[i] = ids[vertices[i]];
  return picked;
}
