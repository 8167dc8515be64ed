import type { Membership, Recognition } from "@sfvs/core";
import { idList, table } from "./text.js";

const OBSTRUCTIONS: { readonly [kind: string]: string } = {
  "chordless-cycle": "a cycle with no chord",
  "asteroidal-triple": "of the first three, each two are joined by a path that stays clear of the third",
  "induced-path": "a path of four with no other edge",
  "two-edges": "two edges with none between them",
  "odd-complement-cycle": "an odd cycle of vertices that are not adjacent",
};

function reason(name: string, { member, sides, order, cotree, obstruction }: Membership): string {
  if (member === null) return "past a size limit; --dense-limit raises that of the circular-arc test";
  if (sides && name === "split") return `a clique {${idList(sides[0])}} and an independent set {${idList(sides[1])}}`;
  if (order)
    return `${name === "chordal" ? "a perfect elimination order" : "a cocomparability order"}: ${idList(order)}`;
  if (cotree) return "--json gives the cotree";
  if (sides) return `cliques {${idList(sides[0])}} and {${idList(sides[1])}}`;
  if (member) return "--json gives the model";
  if (!obstruction) return "no model fits; --explain finds the vertices at fault";
  const what = OBSTRUCTIONS[obstruction.kind] ?? "these vertices alone are outside the class";
  return `${what}: ${idList(obstruction.vertices)}`;
}

function answer({ member }: Membership): string {
  return member === null ? "undecided" : member ? "yes" : "no";
}

export function describeRecognition({ classes }: Recognition): string[] {
  return table(
    Object.entries(classes).map(([name, membership]) => [name, answer(membership), reason(name, membership)]),
  );
}

/** The answers on one line, for a batch. */
export function recognitionLine({ classes }: Recognition): string {
  return Object.entries(classes)
    .map(([name, membership]) => {
      const { obstruction } = membership;
      return `${name} ${answer(membership)}${obstruction ? ` (${obstruction.kind}: ${idList(obstruction.vertices, " ")})` : ""}`;
    })
    .join(", ");
}
