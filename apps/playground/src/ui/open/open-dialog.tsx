import type { ComponentChildren } from "preact";
import type { Preview } from "../../files/preview.js";
import { work } from "../../state/history.js";
import {
  beginImport,
  bytesOf,
  candidate,
  describeGraph,
  importing,
  isCurrent,
  openUpload,
  options,
  trial,
  tryUpload,
  upload,
} from "../../state/import.js";
import { showError } from "../../state/message.js";
import { commandOf } from "../../work/command.js";
import { counted, howRead, sizeOf } from "../../work/words.js";
import { Copyable } from "../copyable.js";
import { Dialog } from "../overlays.js";
import { Form } from "./form.js";
import { RowsPreview } from "./rows-preview.js";
import { WaysOut } from "./ways-out.js";

const PLACEHOLDER = "id,start,end,weight,terminal\nBoard,09:00,12:00,9,yes\nReview,10:30,13:00,5,no";

function FileButton({ onFile, children }: { onFile: (file: File) => Promise<void>; children: ComponentChildren }) {
  const choose = (input: HTMLInputElement): void => {
    if (input.files?.[0]) onFile(input.files[0]).catch(showError);
    // Choosing the same file again, once mended, must count as a change.
    input.value = "";
  };
  return (
    <label class="button">
      {children}
      <input class="unseen" type="file" onChange={(event) => choose(event.currentTarget)} />
    </label>
  );
}

export function OpenDialog() {
  if (!importing.value) return null;
  const current = upload.value;
  const preview = current && trial.value;
  const pasted = typeof current?.source === "string";
  const title = preview?.formats.find(({ name }) => name === preview.format)?.title;
  const notes = preview?.reading?.notices.length ?? 0;
  const close = (): void => {
    importing.value = false;
  };
  return (
    <Dialog title="Open a file" onClose={close}>
      <div class="source">
        <FileButton onFile={beginImport}>Choose a file…</FileButton>
        <span class="hint">
          {current?.options.name && <b>{current.options.name} </b>}
          {current
            ? title && `read as ${title}`
            : "or drop one here: a table, a calendar, genome features, a graph, or a project's imports"}
        </span>
      </div>
      <details key={current?.options.name} open={pasted || !current}>
        <summary>Paste text instead</summary>
        <textarea
          aria-label="Or paste its text"
          rows={5}
          spellcheck={false}
          placeholder={PLACEHOLDER}
          value={typeof current?.source === "string" ? current.source : ""}
          onInput={(event) => tryUpload({ source: event.currentTarget.value, options: pasted ? current.options : {} })}
        />
      </details>
      {preview && preview.rows.length > 0 && <RowsPreview preview={preview} />}
      {preview && <Form />}
      {preview?.reading?.notices.map(({ text, waysOut }) => (
        <div key={text} class="question">
          <p>{text}</p>
          <WaysOut waysOut={waysOut} />
        </div>
      ))}
      {candidate.value?.origin && (
        <>
          <p class="hint">{howRead(candidate.value.origin.how)}</p>
          {(preview?.instances ?? 1) === 1 && (
            <Copyable label="The same as a command" text={commandOf(options.value)} code />
          )}
        </>
      )}
      <div class="outcome">
        <div class="stops" aria-live="polite">
          {preview && <Obstacle preview={preview} />}
        </div>
        <output aria-busy={!isCurrent.value}>
          {current && !preview && "Reading…"}
          {candidate.value && <b>{sizeOf(candidate.value)}</b>}
          {notes > 0 && ` with ${counted(notes, ["note", "notes"])} above`}
        </output>
        <div class="actions">
          <button type="button" onClick={close}>
            Cancel
          </button>
          <button type="button" class="primary" disabled={!candidate.value || !isCurrent.value} onClick={openUpload}>
            Load
          </button>
        </div>
      </div>
    </Dialog>
  );
}

/** What stops the reading, with its ways out. */
function Obstacle({ preview: { error, columns } }: { preview: Preview }) {
  if (!error) return null;
  if (error.waysOut.some((way) => way.options.start === null && way.options.end === null)) {
    return (
      <div class="question">
        <p>Say above what the rows are, and which two columns place them.</p>
        {columns.some(({ name }) => name.toLowerCase() === "id") && <AsVertices />}
      </div>
    );
  }
  return (
    <div class="question">
      <p>
        {error.line !== undefined && <b>Line {error.line}: </b>}
        {error.reason} {error.advice}
      </p>
      <WaysOut waysOut={error.waysOut} />
    </div>
  );
}

/** A table with ids and no positions may hold the weights and terminals of a graph in another file. */
function AsVertices() {
  const { problem, origin, name } = work.value;
  const choose = async (file: File): Promise<void> =>
    describeGraph({ source: await bytesOf(file), options: { name: file.name } });
  return (
    <div class="flags">
      <span>Or do they describe the vertices of a graph?</span>
      {origin && "edges" in problem && (
        <button type="button" onClick={() => describeGraph(origin)}>
          Use them for {name}
        </button>
      )}
      <FileButton onFile={choose}>Choose the graph's file…</FileButton>
    </div>
  );
}
