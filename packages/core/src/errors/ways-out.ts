/** Options that get past an error or settle a doubt. The command words them as flags, and a page as a control. */
export interface WayOut {
  /** By their names in the library. `false` means to leave one out, and `null` that its value is the user's to choose. */
  readonly options: { readonly [option: string]: string | number | boolean | null };
  /** What they do, to follow "Pass …": "to read the day first". */
  readonly purpose: string;
}

/** Something that the user should know, with the options that would change it. */
export interface Notice {
  /** A sentence that names no option. */
  readonly text: string;
  readonly waysOut?: readonly WayOut[];
}

/** Whether a message names the library's options or the command's flags. */
export type Wording = "options" | "flags";

type Value = WayOut["options"][string];

/** An option as it is typed in a POSIX shell: `--date-order dmy` for `dateOrder` and `"dmy"`. */
export function flagOf(option: string, value: Value = true): string {
  const flag = `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  if (typeof value === "boolean") return flag;
  if (value === null) return `${flag} …`;
  const text = String(value).replace(/\p{Cc}/gu, (control) => (control === "\t" ? "\\t" : "?"));
  return `${flag} ${/^[\p{L}\p{N}_.,:=+@%/-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`}`;
}

function optionOf(option: string, value: Value): string {
  return value === false ? option : `${option}: ${value === null ? "…" : JSON.stringify(value)}`;
}

function wordWayOut({ options, purpose }: WayOut, wording: Wording): string {
  const listed = (verb: string, entries: [string, Value][]): string[] => {
    if (entries.length === 0) return [];
    if (wording === "flags") return [`${verb} ${entries.map((entry) => flagOf(...entry)).join(" ")}`];
    return [
      `${verb} the option${entries.length > 1 ? "s" : ""} ${entries.map((entry) => optionOf(...entry)).join(", ")}`,
    ];
  };
  const entries = Object.entries(options);
  const dropped = entries.filter(([, value]) => value === false);
  const passed = entries.filter(([, value]) => value !== false);
  return `${[...listed("leave out", dropped), ...listed("pass", passed)].join(" and ")} ${purpose}`.trimEnd();
}

/** The ways out as one sentence, or the empty text if there are none. */
export function wordWaysOut(waysOut: readonly WayOut[], wording: Wording = "options"): string {
  const text = waysOut.map((wayOut) => wordWayOut(wayOut, wording)).join(", or ");
  return text && `${text[0].toUpperCase()}${text.slice(1)}.`;
}

/** The notice, followed by its ways out. */
export function wordNotice({ text, waysOut = [] }: Notice, wording?: Wording): string {
  return `${text} ${wordWaysOut(waysOut, wording)}`.trimEnd();
}
