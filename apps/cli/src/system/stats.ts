import { type BigIntStats, fstatSync, statSync } from "node:fs";

// Node keeps the last ordinary `stat` in a buffer that its `realpath` reads too. After that of a pipe, a later import
// follows no symbolic link and fails. The `bigint` form has a buffer of its own.
const BIG = { bigint: true } as const;

/** @throws The system's error. */
export function statsOfDescriptor(number: number): BigIntStats {
  return fstatSync(number, BIG);
}

/** Of a file, or of standard input for "-". @throws The system's error. */
export function statsOf(path: string): BigIntStats {
  return path === "-" ? statsOfDescriptor(0) : statSync(path, BIG);
}

export function statsIfAny(path: string): BigIntStats | undefined {
  return path === "-" ? statsOf(path) : statSync(path, { ...BIG, throwIfNoEntry: false });
}

export function isSameFile(one: BigIntStats | undefined, other: BigIntStats | undefined): boolean {
  return one !== undefined && one.dev === other?.dev && one.ino === other.ino;
}
