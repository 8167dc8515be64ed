/** The flags of the benchmark. */
export interface Settings {
  /** Of sfvs, on each generated instance. */
  readonly runs: number;
  /** In seconds, for each contender on each question. */
  readonly timeLimit: number;
  /** In seconds, for each run of the growth grid. */
  readonly cellLimit: number;
  readonly only: RegExp;
  readonly python: string;
  readonly pictures?: string;
  readonly networks?: string;
  readonly pace?: string;
  readonly directed?: string;
}

/** Measures something, and prints it as Markdown. */
export type Section = (settings: Settings) => void;
