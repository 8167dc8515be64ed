import { InputError } from "@sfvs/core";
import {
  FORMAT_LIST,
  type FormatInfo,
  type InspectedColumn,
  type Inspection,
  inspect,
  open,
  type Reading,
  type ReadOptions,
  read,
} from "@sfvs/io";
import type { Upload } from "../work/work.js";

/** How an upload reads. Its `guess` holds no option that the upload sets, even to `undefined`. */
export interface Preview extends Pick<Inspection, "columns" | "rows" | "values" | "guess" | "error"> {
  readonly formats: readonly FormatInfo[];
  readonly format?: Inspection["format"];
  readonly reading?: Reading;
  /** How many a file holds that has one on each line. */
  readonly instances?: number;
}

/** Reads an upload as its options say, and as seems best where they are silent. Bad input is part of the result. */
export async function preview(upload: Upload, signal?: AbortSignal): Promise<Preview> {
  const { source, options } = upload;
  let seen: Omit<Preview, "formats"> = { columns: [], rows: [], values: [], guess: {} };
  try {
    seen = withoutDeclined(await bestInspection(source, options, signal), options);
    return {
      ...seen,
      formats: FORMAT_LIST,
      ...(await readUpload({ ...upload, options: { ...options, ...seen.guess, signal } })),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { reason, line, advice, waysOut, file } = error;
    const elsewhere = file !== undefined && file !== options.name ? `In ${file}: ` : "";
    return { ...seen, formats: FORMAT_LIST, error: { reason: elsewhere + reason, line, advice, waysOut } };
  }
}

/** `inspect`, with the first of some bolder guesses under which the input can be read. */
async function bestInspection(
  source: Upload["source"],
  options: ReadOptions,
  signal?: AbortSignal,
): Promise<Inspection> {
  const first = await inspect(source, { ...options, signal });
  for (const bolder of bolderGuesses(first).filter((each) => !Object.keys(each).some((option) => option in options))) {
    const guess = { ...first.guess, ...bolder };
    const next = await inspect(source, { ...guess, ...options, signal });
    if (!next.error) return { ...next, guess: { ...guess, ...next.guess } };
  }
  return first;
}

/** Names tell more than row numbers, and two columns of numbers that place nothing else may be two rankings. */
function bolderGuesses({ columns, error }: Inspection): ReadOptions[] {
  if (!error) {
    const isNamed = columns.some(({ name, role }) => name === "name" && role === null);
    return isNamed && !columns.some(({ role }) => role === "id" || role === "source") ? [{ id: "name" }] : [];
  }
  const [top, bottom] = error.waysOut.some((way) => way.options.top === null) ? columns.filter(isScore) : [];
  if (!bottom) return [];
  const rankings = { top: top.name, bottom: bottom.name };
  const [label] = columns;
  return label.kind === "text" && label.name !== "id" ? [{ ...rankings, id: label.name }, rankings] : [rankings];
}

const isScore = ({ name, kind }: InspectedColumn): boolean =>
  kind === "number" && !/^(id|weight|terminal|fixed)$/i.test(name);

/** An option that the user has cleared is not guessed again. */
function withoutDeclined({ format, columns, rows, values, guess }: Inspection, options: ReadOptions) {
  const declined = (option: string | null): boolean => option !== null && option in guess && option in options;
  const without = <T extends object>(record: T): T =>
    Object.fromEntries(Object.entries(record).filter(([option]) => !declined(option))) as T;
  return {
    format,
    values,
    guess: without(guess),
    columns: columns.map((column) => (declined(column.role) ? { ...column, role: null } : column)),
    rows: rows.map((row) => ({ ...row, understood: row.understood && without(row.understood) })),
  };
}

/** @throws InputError if it cannot be read. */
export async function readUpload({
  source,
  options,
  instance = 1,
}: Upload): Promise<Pick<Preview, "instances"> & { reading: Reading }> {
  const input = await open(source, options);
  if (!input.batch) return { reading: await input.read() };
  let instances = 0;
  let chosen = { text: "", line: 1 };
  for await (const lines of input.lines()) for (const line of lines) if (++instances <= instance) chosen = line;
  const reading = await read(chosen.text, { ...options, encoding: undefined, format: input.format }).catch((error) => {
    throw error instanceof InputError ? error.at({ line: chosen.line }) : error;
  });
  return { reading, instances };
}
