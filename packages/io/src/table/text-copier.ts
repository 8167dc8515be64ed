import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { inChunks } from "../source/chunks.js";
import type { Content } from "../source/content.js";
import { LineIndex } from "../source/line-index.js";
import type { Columns } from "./columns.js";
import { encoderFor } from "./encoder.js";
import type { Cell, Choice, RowCopier } from "./table.js";

/** What a copy needs to know of a format that has its rows on lines. */
export interface TextForm {
  /** Whether every copy has this line, as it has the header. */
  isFraming(line: number): boolean;
  /** The last line of each row that takes several. */
  readonly lastLines?: ReadonlyMap<number, number>;
  /** A row, without its line end, with a cell added under this name. */
  extendRow(text: string, cell: Cell, name: string): string;
  /** The same for a line that frames the rows. Default: the line as it is. */
  extendFraming?(text: string, line: number, name: string): string;
  /** Those whose names an added column may not have. */
  readonly columns?: Columns;
}

/** Copies rows from the bytes of a text. */
export function textCopier(content: Content, form: TextForm): RowCopier {
  const lines = keptLines(content);
  const lastOf = (line: number): number => form.lastLines?.get(line) ?? line;

  function* extended(choice: Choice, { name, cellOf }: NonNullable<Choice["column"]>): Generator<string> {
    let first = 1;
    let row = "";
    let line = 0;
    for (const [text, end] of decodedLines(lines(), content.encoding)) {
      row += text;
      if (++line < lastOf(first)) {
        row += end;
        continue;
      }
      const mark = first === 1 && row.startsWith("\ufeff") ? "\ufeff" : "";
      row = row.slice(mark.length);
      yield mark;
      if (form.isFraming(first)) yield (form.extendFraming?.(row, first, name) ?? row) + end;
      else if (choice.has(first)) yield form.extendRow(row, cellOf(first), name) + end;
      first = line + 1;
      row = "";
    }
  }

  return {
    textOf: (line) => lines().text(line, lastOf(line)),
    select(choice) {
      if (choice.column) {
        checkNewName(choice.column.name, form.columns);
        return encoded(extended(choice, choice.column), content.encoding);
      }
      let through = 0;
      return lines().select((line) => {
        if (form.isFraming(line) || choice.has(line)) through = lastOf(line);
        return line <= through;
      });
    },
  };
}

/** The lines of a text that has been read and kept, found when they are first asked for. */
function keptLines(content: Content): () => LineIndex {
  let index: LineIndex | undefined;
  return () => {
    index ??= new LineIndex(content.kept, content.encoding);
    content.keepNothing();
    return index;
  };
}

/** @throws InputError if a column cannot be added under this name. */
export function checkNewName(name: string, columns: Columns | undefined): void {
  if (name.trim() === "") throw new InputError("The added column needs a name.");
  if (columns?.line === undefined || !columns.has(name)) return;
  throw new InputError(`The table has a column ${quote(name)} already.`, {
    hint: "Choose another name for the added one.",
  });
}

/** @throws InputError, as the bytes are taken, for a character that the encoding lacks. */
export function* encoded(parts: Iterable<string>, encoding: string): Generator<Uint8Array> {
  const encode = encoderFor(encoding);
  for (const text of inChunks(parts)) yield encode(text);
}

/** Each line, with any byte order mark, and its line end. */
function* decodedLines(lines: LineIndex, encoding: string): Generator<[text: string, end: string]> {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  let rest = "";
  let held = "";
  for (const bytes of lines.select(() => true)) {
    const piece = held + decoder.decode(bytes, { stream: true });
    held = piece.endsWith("\r") ? "\r" : "";
    const parts = piece.slice(0, piece.length - held.length).split(/(\r\n?|\n)/);
    parts[0] = rest + parts[0];
    for (let at = 1; at < parts.length; at += 2) yield [parts[at - 1], parts[at]];
    rest = parts[parts.length - 1];
  }
  if (rest + held !== "") yield [rest, held];
}
