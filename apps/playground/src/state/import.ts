import { computed, signal } from "@preact/signals";
import { LIMITS, LimitError } from "@sfvs/core";
import type { ReadOptions } from "@sfvs/io";
import type { Preview } from "../files/preview.js";
import { textOf } from "../work/errors.js";
import { ruleFrom } from "../work/rule.js";
import { newWork, type Upload, type Work } from "../work/work.js";
import { Queue } from "../workers/queue.js";
import { commit, work } from "./history.js";
import { showError } from "./message.js";

const queue = new Queue();

export const importing = signal(false);
/** Its options are the user's own. One that is `undefined` has been cleared, and is not guessed. */
export const upload = signal<Upload | undefined>(undefined);
/** How an upload reads. While it is being read again, that is the one before the last change. */
export const trial = signal<(Preview & { readonly upload: Upload }) | undefined>(undefined);

export const isCurrent = computed(() => trial.value?.upload === upload.value);

/** The user's options and the guessed ones. Imports are there to be cut. */
export const options = computed((): ReadOptions => {
  const isImports = trial.value?.reading?.subject === "imports" && trial.value.reading.problem.kind === "directed";
  return { ...(isImports && { remove: "edges" }), ...trial.value?.guess, ...upload.value?.options };
});

/** The work that the upload would become. */
export const candidate = computed((): Work | undefined => {
  const { reading, columns = [], guess, instances = 1, upload: tried } = trial.value ?? {};
  if (!reading || !tried) return undefined;
  const { problem, axis, subject, how, notices } = reading;
  const { name = "Pasted text", top = "top", bottom = "bottom", remove } = options.value;
  const which = instances > 1 ? ` (${Math.min(tried.instance ?? 1, instances)} of ${instances})` : "";
  return newWork(
    name + which,
    { ...problem, notices: notices.map(({ text }) => text) },
    {
      axis,
      subject,
      rails: [top, bottom],
      rule: ruleFrom({ ...reading.rule, remove: problem.kind === "directed" ? remove : undefined }),
      origin: { ...tried, options: { ...tried.options, ...guess }, how, columns },
    },
  );
});

/** Reads `next` without touching the user's work. With `direct`, an input that leaves nothing to ask opens at once. */
export function tryUpload(next: Upload, direct = false): void {
  upload.value = next;
  const report = (preview: Preview): void => {
    if (upload.value !== next) return;
    trial.value = { ...preview, upload: next };
    const { columns, instances = 1, reading } = preview;
    if (direct && columns.length === 0 && instances === 1 && !reading?.notices.some(({ waysOut }) => waysOut?.length))
      openUpload();
  };
  queue.submit({
    run: (tasks) => tasks.preview(next),
    done: report,
    failed: (error) =>
      report({
        formats: [],
        columns: [],
        rows: [],
        values: [],
        guess: {},
        error: { reason: textOf(error), waysOut: [] },
      }),
  });
}

/** The guesses on show become the user's own, unless `guessOn` leaves the reader free to make more of them. */
export function setOptions(change: ReadOptions, guessOn = false): void {
  if (upload.value)
    tryUpload({ ...upload.value, options: { ...(guessOn ? upload.value.options : options.value), ...change } });
}

/** @throws LimitError for a file too large to hold. */
export async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size <= LIMITS.documentBytes) return new Uint8Array(await file.arrayBuffer());
  const reason = `${file.name} has ${file.size} bytes, over the page's limit of ${LIMITS.documentBytes}.`;
  throw new LimitError(reason, { hint: "The sfvs command reads larger files." });
}

function begin(next: Upload | undefined, direct = false): void {
  trial.value = undefined;
  upload.value = undefined;
  importing.value = true;
  if (next) tryUpload(next, direct);
}

/** Opens the dialog on a new file or text. */
export async function beginImport(input: File | string): Promise<void> {
  try {
    if (typeof input === "string") begin({ source: input, options: {} });
    else begin({ source: await bytesOf(input), options: { name: input.name } }, true);
  } catch (error) {
    importing.value = false;
    showError(error);
  }
}

/** Opens the dialog on the file of the present work, if it has one, with the rule as it now stands. */
export function reopen(): void {
  const { origin } = work.value;
  begin(origin && { source: origin.source, instance: origin.instance, options: withRule(origin.options, work.value) });
}

function withRule(before: ReadOptions, { rule, axis }: Work): ReadOptions {
  const gap = rule.gap && axis !== "number" ? `${rule.gap / 60}m` : rule.gap;
  const capacity = rule.capacities?.size ? (before.capacity ?? rule.capacity) : rule.capacity;
  return { ...before, capacity, gap, remove: rule.remove };
}

/** Takes the upload as the table of vertices of this graph. */
export function describeGraph({ source, options: given }: Upload): void {
  const table = upload.value;
  if (table) begin({ source, options: { ...given, vertices: { source: table.source, name: table.options.name } } });
}

export function openUpload(): void {
  if (!candidate.value || !isCurrent.value || !importing.value) return;
  commit(candidate.value);
  importing.value = false;
}
