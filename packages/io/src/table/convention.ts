import { InputError, type WayOut } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import type { Readings } from "../cells/readings.js";
import type { Stretch } from "../cells/stretch.js";

/** A question with two answers, on which the meaning of some cells depends. */
export interface Question {
  readonly option: "decimal" | "dateOrder";
  readonly label: string;
  /** The option's values, and the same in words, in the order of {@link Readings}. */
  readonly values: readonly [string, string];
  readonly words: readonly [string, string];
}

export const DECIMAL: Question = {
  option: "decimal",
  label: "decimals",
  values: ["point", "comma"],
  words: ["a decimal point", "a decimal comma"],
};

export const DATE_ORDER: Question = {
  option: "dateOrder",
  label: "date order",
  values: ["dmy", "mdy"],
  words: ["the day before the month", "the month before the day"],
};

export type Side = 0 | 1;

export interface Witness {
  readonly text: string;
  readonly column: string;
  readonly line: number;
}

/** What some cells have shown about a {@link Question}. */
export class Convention {
  readonly question: Question;
  /** The answer, once the user has given it or a cell has fitted only one. */
  side: Side | undefined;
  /** The cell that settled it. */
  proof: Witness | undefined;
  /** The first cell whose meaning waits on the answer. */
  doubt: Witness | undefined;

  constructor(question: Question, given: string | undefined) {
    this.question = question;
    this.side = given === undefined ? undefined : (question.values.indexOf(given) as Side);
  }

  /**
   * Takes in a cell whose two readings differ.
   * @throws InputError if it fits only the answer that has been ruled out.
   */
  see(readings: Readings, cell: Stretch, column: string, line: number): void {
    const only = Number.isNaN(readings.second) ? 0 : Number.isNaN(readings.first) ? 1 : undefined;
    if (only === undefined || only === this.side) return;
    const text = cell.copy;
    if (this.side === undefined) {
      this.side = only;
      this.proof = { text, column, line };
      return;
    }
    const { words } = this.question;
    const { proof } = this;
    const against = proof
      ? `${quote(proof.text)} on line ${proof.line} has ${words[this.side]}`
      : `${words[this.side]} was asked for`;
    throw new InputError(`${quote(text)} in ${quote(column)} has ${words[only]}, but ${against}.`, {
      hint: proof ? "Write them all in one way." : undefined,
      waysOut: proof ? [] : [this.#wayOut(only)],
    });
  }

  /**
   * The answer: these cells' own, or else the one on which the other columns of the table agree.
   * @throws InputError if a cell is in doubt and there is no such answer.
   */
  settle(others: readonly Convention[]): Side {
    if (this.side !== undefined) return this.side;
    const settled = others.filter((other) => other.question === this.question && other.side !== undefined);
    if (settled.length > 0 && settled.every((other) => other.side === settled[0].side)) return settled[0].side as Side;
    if (this.doubt === undefined) return 0;
    const { words } = this.question;
    const { text, column, line } = this.doubt;
    throw new InputError(
      `${quote(text)} in ${quote(column)} can be read with ${words[0]} or with ${words[1]}, and no other value settles it.`,
      { line, waysOut: [this.#wayOut(0), this.#wayOut(1)] },
    );
  }

  #wayOut(side: Side): WayOut {
    const { option, values, words } = this.question;
    return { options: { [option]: values[side] }, purpose: `for ${words[side]}` };
  }

  /** The answer and its reason, for the summary, if it is one that the user should see. */
  get summary(): string | undefined {
    if (this.side === undefined || (this.question === DECIMAL && this.side === 0)) return undefined;
    const why = this.proof ? `, as ${quote(this.proof.text)} on line ${this.proof.line} shows` : "";
    return `${this.question.words[this.side].replace(/^(a|the) /, "")}${why}`;
  }
}
