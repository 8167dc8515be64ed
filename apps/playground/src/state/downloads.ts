import type { Result } from "@sfvs/core";
import type { DrawOptions } from "@sfvs/draw";
import type { Download, Part } from "../files/download.js";
import { modelOf } from "../models/index.js";
import { placesOf } from "../work/work.js";
import { runAlone } from "../workers/queue.js";
import { question, result } from "./answer.js";
import { highlight } from "./highlight.js";
import { problem, work } from "./history.js";
import { message, showError } from "./message.js";
import { view } from "./view.js";

export interface Offer {
  readonly label: string;
  /** Whether it makes sense for the model. Default: it does. */
  readonly suits?: () => boolean;
  /** Whether it can be had now. Default: it can. */
  readonly ready?: () => boolean;
  readonly suffix: string;
  readonly make: () => Promise<Download>;
}

async function picture(shown: "model" | "graph"): Promise<Download> {
  const { problem, name, axis, rails, subject, rule, places } = work.value;
  const { capacity, gap } = question.value.options;
  const { only, range } = view.value;
  const options: DrawOptions = {
    ...result.value,
    ...{ view: shown, title: name, axis, rails, subject, capacity, gap, only, range },
    lanes: rule.plan ? result.value?.lanes : undefined,
    highlight: result.value && highlight.value,
  };
  const keep = places.size > 0 ? { places: placesOf(work.value) } : undefined;
  return { content: new Blob([await runAlone((tasks) => tasks.draw(problem, options, keep))]), extension: "svg" };
}

function rows(label: string, part: Part): Offer {
  return {
    label,
    ready: () => result.value !== undefined && result.value.status !== "infeasible",
    suffix: `-${part}`,
    make() {
      const asked = [work.value, result.value as Result, part] as const;
      return runAlone((tasks) => tasks.rowsFile(...asked));
    },
  };
}

export const OFFERS: readonly Offer[] = [
  rows("Kept rows", "kept"),
  { ...rows("Kept rows, with lanes", "lanes"), suits: () => modelOf(problem.value).hasLanes === true },
  rows("Removed rows, with reasons", "removed"),
  {
    label: "Result (JSON)",
    ready: () => result.value !== undefined,
    suffix: "-result",
    make: async () => ({ content: new Blob([`${JSON.stringify(result.value)}\n`]), extension: "json" }),
  },
  { label: "Picture (SVG)", suffix: "", make: () => picture("model") },
  {
    label: "Its graph (SVG)",
    suits: () => modelOf(problem.value).companion === "graph",
    suffix: "-graph",
    make: () => picture("graph"),
  },
  { label: "Instance (JSON)", suffix: "-instance", make: () => runAlone((tasks) => tasks.instanceFile(problem.value)) },
];

export async function download({ make, suffix }: Offer): Promise<void> {
  const stem = work.value.name.replace(/(\.\w+)?(\.gz)?$| \(.*/, "").replace(/[^\p{L}\p{N}_.]+/gu, "-") || "sfvs";
  try {
    const { content, extension, notes = [] } = await make();
    const href = URL.createObjectURL(content);
    Object.assign(document.createElement("a"), { href, download: `${stem}${suffix}.${extension}` }).click();
    // The browser reads the blob some time after the click.
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    if (notes.length > 0) message.value = { kind: "note", text: notes.join(" ") };
  } catch (error) {
    showError(error);
  }
}
