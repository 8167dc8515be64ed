import type { WayOut } from "@sfvs/core";
import type { ReadOptions } from "@sfvs/io";
import { setOptions } from "../../state/import.js";
import { capitalized } from "../../work/words.js";
import { Control } from "./control.js";
import { type Name, OPTIONS } from "./options.js";

type Entry = [Name, WayOut["options"][string]];

function inWords([name, value]: Entry): string {
  const { label, choices } = OPTIONS[name];
  if (typeof value === "boolean") return value ? label : `Clear “${label}”`;
  return `${label}: ${choices?.[String(value)] ?? value}`;
}

/** Each way out as a button, or as the controls of the options whose values it leaves to the user. */
export function WaysOut({ waysOut = [] }: { waysOut?: readonly WayOut[] }) {
  return (
    <ul class="ways">
      {waysOut.map(({ options, purpose }) => {
        const entries = Object.entries(options).filter(([name]) => name in OPTIONS) as Entry[];
        const settled = entries.filter(([, value]) => value !== null);
        const change = Object.fromEntries(settled.map(([name, value]) => [name, value === false ? undefined : value]));
        return (
          <li key={JSON.stringify(options)}>
            {settled.length > 0 && (
              <button type="button" onClick={() => setOptions(change as ReadOptions, true)}>
                {capitalized(settled.map(inWords).join(", "))}
              </button>
            )}
            {entries.map(([name, value]) => value === null && <Control key={name} name={name} />)}
            <span class="hint">{purpose}</span>
          </li>
        );
      })}
    </ul>
  );
}
