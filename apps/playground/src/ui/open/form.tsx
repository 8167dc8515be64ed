import type { Problem } from "@sfvs/core";
import { useId, useState } from "preact/hooks";
import { options, setOptions, trial, tryUpload, upload } from "../../state/import.js";
import { number } from "../../work/words.js";
import { Control, columnFor } from "./control.js";
import { FORMS, NAMES, type Name, OPTIONS, suitsAnyForm, turned } from "./options.js";

type Kind = Problem["kind"];

/** Those that a format takes without listing them. */
const OF_ANY_FORMAT: readonly Name[] = ["format", "encoding", "terminals", "vertices", "capacity", "gap", "remove"];
const ATTRIBUTES: readonly Name[] = ["id", "weight", "terminal", "fixed"];

/** What the rows seem meant to be, where they cannot be read yet. */
function likelyKind(): Kind {
  const has = (name: Name): boolean => columnFor(name) !== undefined;
  const fits = (Object.keys(FORMS) as Kind[]).filter((kind) => has(FORMS[kind].main[0]));
  return (has("period") || options.value.directed ? fits[1] : fits[0]) ?? "interval";
}

/** The options of reading that suit the format, and what the rows are. */
export function Form() {
  const id = useId();
  const [picked, pick] = useState<Kind | undefined>(undefined);
  const { columns = [], formats = [], format, reading, instances = 1 } = trial.value ?? {};
  const given = options.value;
  // What was once guessed stays where the user saw it.
  const [guessed] = useState(() => new Set<string>());
  for (const name of Object.keys(trial.value?.guess ?? {})) guessed.add(name);
  const read = reading?.problem.kind;
  // Arcs without their period read as intervals, but are still what the user asked for.
  const waits = picked && FORMS[picked].main.includes("period") && given.period === undefined;
  const kind = (waits ? picked : read) ?? picked ?? (columns.length > 0 ? likelyKind() : "graph");
  const form = FORMS[kind];
  const applying = formats.find(({ name }) => name === format)?.options;
  const applies = (name: Name): boolean => {
    if (given[name] !== undefined || OF_ANY_FORMAT.includes(name)) return true;
    if (ATTRIBUTES.includes(name) && given.vertices) return true;
    // A table of edges has nothing to say of vertices.
    if (ATTRIBUTES.includes(name) && columns.length > 0 && form.main.includes("source"))
      return given.remove === "edges" && (name === "weight" || name === "fixed");
    return applying?.includes(name) ?? false;
  };
  const isMain = (name: Name): boolean => form.main.includes(name) || guessed.has(name);
  const shown = NAMES.filter(
    (name) =>
      applies(name) && (isMain(name) || form.more.includes(name) || suitsAnyForm(name) || given[name] !== undefined),
  );
  const turn = (next: Kind): void => {
    pick(next);
    const clock = columns.some(({ name, kind }) => kind === "clock" && name === columnFor(form.main[0]));
    const period = FORMS[next].main.includes("period") && given.period === undefined && clock && { period: "24h" };
    setOptions({ ...turned(form, FORMS[next], columnFor), ...period });
  };
  const controls = (names: readonly Name[]) => (
    <>
      {names.map((name) => (
        <Control key={name} name={name} />
      ))}
    </>
  );
  const isSwitch = (name: Name): boolean => OPTIONS[name].control === "switch";
  const more = shown.filter((name) => !isMain(name));
  return (
    <>
      <div class="options">
        {instances > 1 && (
          <label class="field">
            <span>Which of the {number(instances)}</span>
            <input
              type="number"
              min={1}
              max={instances}
              defaultValue={upload.value?.instance ?? 1}
              onInput={({ currentTarget: { valueAsNumber } }) =>
                upload.value &&
                valueAsNumber >= 1 &&
                tryUpload({ ...upload.value, instance: Math.floor(valueAsNumber) })
              }
            />
          </label>
        )}
        {applying?.includes("source") && columns.length > 0 && (
          <div class="field">
            <span>
              <label for={id}>The rows are</label>
            </span>
            <select id={id} value={kind} onChange={(event) => turn(event.currentTarget.value as Kind)}>
              {Object.entries(FORMS).map(([each, { label }]) => (
                <option key={each} value={each}>
                  {label}
                </option>
              ))}
            </select>
          </div>
        )}
        {controls(shown.filter(isMain))}
        <datalist id="columns">
          {columns
            .filter((column) => column.kind === "number")
            .map(({ name }) => (
              <option key={name} value={name} />
            ))}
        </datalist>
      </div>
      <p class="hint">{form.note}</p>
      <details>
        <summary>More options</summary>
        <div class="options">{controls(more.filter((name) => !isSwitch(name)))}</div>
        <div class="flags">{controls(more.filter(isSwitch))}</div>
      </details>
    </>
  );
}
