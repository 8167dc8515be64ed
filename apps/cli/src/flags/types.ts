import type { SolverName } from "@sfvs/core";
import type { OutputFormat, ReadOptions } from "@sfvs/io";

export interface InputFlags extends Omit<ReadOptions, "name" | "vertices" | "terminals" | "keepRows" | "signal"> {
  readonly vertices?: string;
  readonly terminals?: readonly string[];
}

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
}

export interface BatchFlags {
  readonly jobs?: number;
  readonly shard?: Shard;
}

/** The flags of all the commands that can answer for each instance of a batch. */
export interface Flags extends InputFlags, BatchFlags {
  readonly json?: boolean;
  readonly timeLimit?: number;
  readonly memoryLimit?: number;
  readonly solver?: SolverName;
  readonly reference?: boolean;
  readonly deletableTerminals?: boolean;
  readonly quiet?: boolean;
  readonly prefer?: string;
  readonly maxWeight?: number;
  readonly lanes?: string;
  readonly kept?: string;
  readonly removed?: string;
  readonly class?: readonly string[];
  readonly explain?: boolean;
  readonly denseLimit?: number;
  readonly limit?: number;
  readonly count?: boolean;
  readonly to?: OutputFormat;
  readonly output?: string;
}
