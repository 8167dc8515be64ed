// The work on a run of lines, which is the same on the main thread and on a worker.
import { InputError, type Problem, toInstance } from "@sfvs/core";
import { type BatchFormat, type BatchLine, type ReadOptions, readLine, write } from "@sfvs/io";
import { callEnumerate, callRecognize, callSolver, countOf } from "../calls.js";
import { EXIT } from "../exit.js";
import type { Flags } from "../flags.js";
import { recognitionLine } from "../report/recognition.js";
import { type Goal, resultLine } from "../report/result.js";
import { printable } from "../report/text.js";

export interface Task {
  readonly command: Goal | "recognize" | "enumerate" | "convert";
  readonly format: BatchFormat;
  readonly options: ReadOptions;
  readonly flags: Flags;
}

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

interface Answer {
  readonly text: string;
  readonly notices?: readonly string[];
  readonly negative?: boolean;
}

export async function runTask(task: Task, lines: readonly BatchLine[]): Promise<Outcome> {
  const began = performance.now();
  const outcome: Outcome = { text: "", messages: [], status: 0, lines: lines.length, badLines: 0, milliseconds: 0 };
  for (const { line, text } of lines) {
    try {
      const answer = await answerFor(task, readLine(text, task.format, task.options), line);
      outcome.text += `${answer.text}\n`;
      for (const notice of answer.notices ?? []) outcome.messages.push(`Note: line ${line}: ${printable(notice)}`);
      if (answer.negative) outcome.status = Math.max(outcome.status, EXIT.negative);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      recordError(task, error.at({ wording: "flags" }), line, outcome);
    }
  }
  outcome.milliseconds = performance.now() - began;
  return outcome;
}

function recordError({ command, flags }: Task, { reason, hint }: InputError, line: number, outcome: Outcome): void {
  const error = hint ? `${reason} ${hint}` : reason;
  const inJson = flags.json || command === "enumerate";
  // A converted file must stay readable, so its errors go elsewhere.
  if (command === "convert") outcome.messages.push(`sfvs: line ${line}: ${printable(error)}`);
  else outcome.text += `${inJson ? JSON.stringify({ error, line }) : `line ${line}: error: ${printable(error)}`}\n`;
  outcome.status = EXIT.badInput;
  outcome.badLines++;
}

async function answerFor({ command, flags }: Task, problem: Problem, line: number): Promise<Answer> {
  const { notices } = problem;
  if (command === "convert") {
    if (flags.to === undefined || flags.to === "json") return { text: JSON.stringify(toInstance(problem)), notices };
    const { chunks, losses } = write(problem, flags.to);
    return { text: [...chunks].join("").trimEnd(), notices: [...notices, ...losses] };
  }
  if (command === "enumerate") {
    const solutions = callEnumerate(problem, flags);
    const text = JSON.stringify(flags.count ? countOf(solutions) : [...solutions]);
    return { text, notices, negative: flags.limit !== 0 && (text === "0" || text === "[]") };
  }
  const answer =
    command === "recognize" ? await callRecognize(problem, flags) : await callSolver(command, problem, flags);
  return {
    text: flags.json
      ? JSON.stringify({ ...answer, line })
      : `line ${line}: ${"classes" in answer ? recognitionLine(answer) : resultLine(answer)}`,
    notices: answer.notices,
    negative: "cycle" in answer,
  };
}
