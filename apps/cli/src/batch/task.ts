// The work on a run of lines, which is the same on the main thread and on a worker.
import { InputError, LimitError, type Problem, toInstance } from "@sfvs/core";
import { type BatchFormat, type BatchLine, type ReadOptions, readLine, write } from "@sfvs/io";
import { callSolver, isNegative, type Question } from "../calls/solve.js";
import { callEnumerate, callRecognize } from "../calls/survey.js";
import { EXIT } from "../exit.js";
import type { Flags } from "../flags/types.js";
import { recognitionLine } from "../report/recognition.js";
import { overweight, resultLine } from "../report/result.js";
import { printable } from "../report/text.js";
import { pacer } from "../system/interrupt.js";
import { memoryError } from "../system/memory.js";

export type Request =
  Question | { readonly goal: "recognize" } | { readonly goal: "enumerate" } | { readonly goal: "convert" };

export interface Task {
  readonly request: Request;
  readonly format: BatchFormat;
  readonly options: ReadOptions;
  readonly flags: Flags;
  /** One cell that all threads share, which is set on Ctrl-C. */
  readonly stop: Int32Array;
}

/** The solutions of one instance go on one line, which is held whole. */
const LONGEST_LIST = 2 ** 27;

export interface Outcome {
  /** For standard output: a line for each line of input. */
  text: string;
  /** For standard error. */
  readonly messages: string[];
  status: number;
  lines: number;
  badLines: number;
  milliseconds: number;
}

type Signal = { readonly aborted: boolean };

interface Answer {
  readonly text: string;
  readonly notices?: readonly string[];
  readonly negative?: boolean;
}

/** After Ctrl-C the instance in hand gives its best set, and the lines that follow it are left out. */
export async function runTask(task: Task, lines: readonly BatchLine[]): Promise<Outcome> {
  const began = performance.now();
  const outcome: Outcome = { text: "", messages: [], status: 0, lines: 0, badLines: 0, milliseconds: 0 };
  const signal = {
    get aborted() {
      return Atomics.load(task.stop, 0) !== 0;
    },
  };
  for (const { line, text } of lines) {
    if (signal.aborted) break;
    try {
      const answer = await answerFor(task, readLine(text, task.format, task.options), line, signal);
      if (answer === undefined) break;
      outcome.text += `${answer.text}\n`;
      const notices = task.flags.quiet ? [] : (answer.notices ?? []);
      for (const notice of notices) outcome.messages.push(`Note: line ${line}: ${printable(notice)}`);
      if (answer.negative) outcome.status = Math.max(outcome.status, EXIT.negative);
    } catch (error) {
      const refusal = error instanceof InputError ? error : memoryError(error);
      if (!refusal) throw error;
      recordError(task, refusal.at({ wording: "flags" }), line, outcome);
    }
    outcome.lines++;
  }
  outcome.milliseconds = performance.now() - began;
  return outcome;
}

function recordError(
  { request: { goal }, flags }: Task,
  { reason, hint }: InputError,
  line: number,
  outcome: Outcome,
): void {
  const error = hint ? `${reason} ${hint}` : reason;
  const inJson = flags.json || goal === "enumerate";
  // A converted file must stay readable, so its errors go elsewhere.
  if (goal === "convert") outcome.messages.push(`sfvs: line ${line}: ${printable(error)}`);
  else outcome.text += `${inJson ? JSON.stringify({ error, line }) : `line ${line}: error: ${printable(error)}`}\n`;
  outcome.status = EXIT.badInput;
  outcome.badLines++;
}

/** @returns Nothing if Ctrl-C came before there was an answer worth giving. */
async function answerFor(
  { request, flags }: Task,
  problem: Problem,
  line: number,
  signal: Signal,
): Promise<Answer | undefined> {
  const lineOf = (answer: object, words: () => string): string =>
    // Copying the answer to add a field would cost more than writing it.
    flags.json ? `${JSON.stringify(answer).slice(0, -1)},"line":${line}}` : `line ${line}: ${words()}`;
  if (request.goal === "convert") return converted(problem, flags);
  if (request.goal === "enumerate") return enumerated(problem, flags, signal);
  if (request.goal === "recognize") {
    const recognition = await callRecognize(problem, flags, signal);
    if (signal.aborted) return undefined;
    return { text: lineOf(recognition, () => recognitionLine(recognition)), notices: recognition.notices };
  }
  const result = await callSolver(request, problem, flags, { signal });
  const excess = overweight(result, flags.maxWeight);
  return {
    text: lineOf(result, () => resultLine(result)),
    notices: excess ? [...(result.notices ?? []), excess] : result.notices,
    negative: isNegative(result, flags),
  };
}

function converted(problem: Problem, { to = "json" }: Flags): Answer {
  const { notices } = problem;
  if (to === "json") return { text: JSON.stringify(toInstance(problem)), notices };
  const { chunks, losses } = write(problem, to);
  return { text: [...chunks].join("").trimEnd(), notices: [...notices, ...losses] };
}

async function enumerated(problem: Problem, flags: Flags, signal: Signal): Promise<Answer | undefined> {
  const pause = pacer();
  const listed: string[] = [];
  let count = 0;
  let length = 0;
  for (const solution of callEnumerate(problem, flags)) {
    count++;
    if (!flags.count) length += listed[listed.push(JSON.stringify(solution)) - 1].length;
    if (length > LONGEST_LIST) {
      throw new LimitError(`The first ${count} solutions already fill the longest line that a batch prints.`, {
        waysOut: [
          { options: { limit: null }, purpose: "to list fewer" },
          { options: { count: true }, purpose: "to count them" },
        ],
      });
    }
    const turn = pause();
    if (turn) await turn;
    if (signal.aborted) return undefined;
  }
  const text = flags.count ? String(count) : `[${listed.join()}]`;
  return { text, notices: problem.notices, negative: count === 0 && flags.limit !== 0 };
}
