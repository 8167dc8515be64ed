import {
  type GraphClass,
  type Id,
  LimitError,
  type Membership,
  type Problem,
  type Progress,
  type RelatedClass,
  type Result,
  SfvsError,
  toProblem,
} from "@sfvs/core";
import { IdIndex } from "@sfvs/core/toolkit";
import { type DrawOptions, draw } from "@sfvs/draw";
import { type Scene, type SceneOptions, scene } from "@sfvs/draw/editing";
import { RECOGNIZED_CLASSES, recognize, type SolveOptions, solve } from "@sfvs/solve";
import { expose, type Remote, releaseProxy } from "comlink";
import { instanceFile, rowsFile } from "../files/download.js";
import { preview } from "../files/preview.js";
import { textOf } from "../work/errors.js";
import type { Upload } from "../work/work.js";
import { offerHighs } from "./highs.js";

export type ClassName = GraphClass | RelatedClass;
/** A class's answer, with its model ready to draw. */
export type Evidence = Omit<Membership, "model"> & { readonly model?: Problem };
export type Classes = { [name in ClassName]?: Evidence };

/** What is large in a picture, and stays the same while the user zooms. */
export interface Sitter {
  readonly problem: Problem;
  readonly answer: Pick<DrawOptions, "removed" | "removedEdges" | "order" | "lanes">;
}

/** What a solve may call in the page. */
interface Page {
  onProgress(progress: Progress): void;
  highsText(): Promise<string>;
}

const RECOGNITION_SECONDS = 20;

let running = new AbortController();
let sitter: Sitter & { present(ids: readonly Id[]): Id[] };

function newSignal(): AbortSignal {
  running = new AbortController();
  return running.signal;
}

const tasks = {
  instanceFile,
  rowsFile,
  preview: (upload: Upload) => preview(upload, newSignal()),

  /** Asks `solve` or `recognize` to return what it has, and `preview` to give up. */
  abort(): void {
    running.abort();
  },

  async solve(problem: Problem, asked: SolveOptions, page: Page): Promise<Result> {
    offerHighs(() => page.highsText());
    const options = { ...asked, onProgress: (progress: Progress) => page.onProgress(progress), signal: newSignal() };
    try {
      return await solve(problem, { ...options, explain: true });
    } catch (error) {
      if (error instanceof LimitError && error.waysOut.some((way) => "explain" in way.options))
        return await solve(problem, options);
      // Why HiGHS could not be had is for the page to say.
      throw error instanceof SfvsError && error.cause instanceof Error && error.message.includes("highs")
        ? error.cause
        : error;
    } finally {
      (page as unknown as Remote<Page>)[releaseProxy]();
    }
  },

  async recognize(problem: Problem): Promise<Classes> {
    const { classes } = await recognize(problem, {
      classes: RECOGNIZED_CLASSES,
      explain: true,
      timeLimit: RECOGNITION_SECONDS,
      signal: newSignal(),
    });
    const entries = Object.entries(classes).map(([name, answer]) => [
      name,
      { ...answer, model: answer.model && toProblem(answer.model) },
    ]);
    return Object.fromEntries(entries);
  },

  /** A picture for a file. With `keep`, the vertices of a graph are where the user has put them. */
  draw: (problem: Problem, options: DrawOptions, keep: SceneOptions["keep"]): string =>
    keep ? scene(problem, { ...options, keep }).svg : draw(problem, options),

  /**
   * Draws `next`, or else the sitter of the last call. While an edit is being solved, the marks are those of the
   * answer before, and may name vertices that are gone.
   */
  scene(next: Sitter | undefined, { highlight, ...options }: SceneOptions): Scene {
    if (next) {
      const index = IdIndex.of(next.problem.ids);
      const present = (ids: readonly Id[]): Id[] => ids.filter((id) => index.find(id) >= 0);
      const { removed } = next.answer;
      sitter = { ...next, answer: { ...next.answer, removed: removed && present(removed) }, present };
    }
    return scene(sitter.problem, {
      ...sitter.answer,
      ...options,
      highlight: highlight && { ...highlight, vertices: sitter.present(highlight.vertices) },
    });
  },
};

export type Tasks = typeof tasks;

/** Only the message of an error reaches the page, so it is put in the page's words here. */
function worded(task: (...given: never[]) => unknown) {
  return async (...given: never[]) => {
    try {
      return await task(...given);
    } catch (error) {
      throw new Error(textOf(error));
    }
  };
}

expose(Object.fromEntries(Object.entries(tasks).map(([name, task]) => [name, worded(task)])));
