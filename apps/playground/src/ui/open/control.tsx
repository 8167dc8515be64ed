import type { ReadOptions } from "@sfvs/io";
import { useId } from "preact/hooks";
import { bytesOf, options, setOptions, trial } from "../../state/import.js";
import { showError } from "../../state/message.js";
import { capitalized } from "../../work/words.js";
import { type Name, OPTIONS } from "./options.js";
import { TestControl } from "./test-control.js";

/** The column that an option names, or that has its role unasked. */
export function columnFor(name: Name): string | undefined {
  const given = options.value[name];
  return given === undefined ? trial.value?.columns.find(({ role }) => role === name)?.name : String(given);
}

/** The choices of an option by their values, if it is not free text. */
function choicesOf(name: Name): [value: string, text: string][] | undefined {
  const { control, choices } = OPTIONS[name];
  const { columns = [], formats = [] } = trial.value ?? {};
  if (control === "format")
    return formats.map((format) => [format.name, capitalized(format.title.replace(/^an? /, ""))]);
  if (control !== "column") return choices && Object.entries(choices);
  // With a table of vertices, these name columns of that.
  if (columns.length === 0 || (options.value.vertices && (name === "id" || name === "weight"))) return undefined;
  const named = columns.map((column): [string, string] => [column.name, column.name]);
  return [
    ...named,
    ...Object.entries(choices ?? {}).filter(([value]) => !columns.some((column) => column.name === value)),
  ];
}

const PARSERS: Record<string, (text: string) => unknown> = {
  ids: (text) => text.split(",").map((id) => id.trim()),
  count: Number,
};

/** The control for one option of reading. */
export function Control({ name }: { name: Name }) {
  const id = useId();
  const { label, control, empty } = OPTIONS[name];
  const value = options.value[name];
  const set = (next: unknown): void => setOptions({ [name]: next } as ReadOptions);
  if (control === "switch") {
    return (
      <label class="check">
        <input
          type="checkbox"
          checked={value === true}
          onChange={(event) => set(event.currentTarget.checked || undefined)}
        />
        {label}
      </label>
    );
  }
  if (control === "test" && trial.value?.columns.length && !(options.value.vertices && name !== "where")) {
    const tests = [(value as string | string[] | undefined) ?? columnFor(name) ?? ""].flat();
    const change = (at: number, test: string): void => {
      const next = tests.with(at, test).filter(Boolean);
      set(next.length > 1 ? next : next[0]);
    };
    return (
      <>
        {tests.map((test, at) => (
          <TestControl key={at} label={label} empty={empty} test={test} onChange={(next) => change(at, next)} />
        ))}
      </>
    );
  }
  const choices = choicesOf(name);
  const text = control === "column" ? (columnFor(name) ?? "") : String(value ?? "");
  const type = ({ currentTarget }: { currentTarget: { value: string } }): void =>
    set(currentTarget.value === "" ? undefined : (PARSERS[control ?? ""] ?? String)(currentTarget.value));
  const attach = async (file?: File): Promise<void> => set(file && { source: await bytesOf(file), name: file.name });
  return (
    <div class="field">
      <span>
        <label for={id}>{label}</label>
        {name in (trial.value?.guess ?? {}) && <span class="guessed">guessed</span>}
      </span>
      {control === "file" ? (
        <label class="button">
          <span class="clipped">{options.value.vertices?.name ?? "Choose…"}</span>
          <input
            id={id}
            class="unseen"
            type="file"
            onChange={(event) => attach(event.currentTarget.files?.[0]).catch(showError)}
          />
        </label>
      ) : choices ? (
        <select id={id} value={text} onChange={type}>
          <option value="">{empty ?? (control === "column" ? "None" : "Automatic")}</option>
          {text !== "" && !choices.some(([each]) => each === text) && <option value={text}>{text}</option>}
          {choices.map(([each, words]) => (
            <option key={each} value={each}>
              {words}
            </option>
          ))}
        </select>
      ) : (
        <input
          id={id}
          {...({ type: control === "count" ? "number" : "text" } as object)}
          value={text}
          placeholder={control === "test" ? "An attribute, or name=value" : empty}
          list={name === "capacity" ? "columns" : undefined}
          onInput={type}
        />
      )}
    </div>
  );
}
