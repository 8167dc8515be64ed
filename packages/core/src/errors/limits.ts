import { LimitError } from "./errors.js";

/** The largest input that sfvs takes. */
export const LIMITS = {
  vertices: 10_000_000,
  edges: 100_000_000,
  nesting: 200,
  /** One JSON or XML document. */
  documentBytes: 400_000_000,
  /** One instance, unpacked. */
  instanceBytes: 2 ** 31,
} as const;

/** @throws LimitError if `count` is over the limit. */
export function checkCount(what: "vertices" | "edges", count: number): void {
  if (count > LIMITS[what]) throw new LimitError(`${count} ${what} are over the limit of ${LIMITS[what]}.`);
}
