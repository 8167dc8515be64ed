import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import ICAL from "ical.js";
import type { Content } from "../../source/content.js";
import { forEachLine } from "../../source/lines.js";
import { checkDocumentSize } from "../../source/size.js";

/** A component of a calendar, such as an event or a time zone. ical.js keeps no lines, so each is parsed apart. */
export interface Block {
  /** In capitals: `VEVENT`. */
  readonly name: string;
  readonly first: number;
  readonly last: number;
}

/** The lines of a file of one or more calendars, cut into their components. */
export interface Calendar {
  readonly lines: readonly string[];
  readonly blocks: readonly Block[];
  /** The zone that the calendar names as its own, as Google's and Apple's do. */
  readonly zoneName: string | undefined;
}

const MARK = /^(BEGIN|END):([\w-]+)\s*$/i;

/** @throws InputError, with its line, unless each component is within a calendar, and ends. */
export async function calendarIn(content: Content): Promise<Calendar> {
  const lines: string[] = [];
  const blocks: Block[] = [];
  const open: Omit<Block, "last">[] = [];
  let zoneName: string | undefined;
  let size = 0;
  await forEachLine(content.text, (text, line) => {
    size += text.length + LINE_COST;
    checkDocumentSize(size, "calendar");
    lines.push(text);
    const [, mark, word] = MARK.exec(text) ?? [];
    const name = word?.toUpperCase();
    const begins = mark?.toUpperCase() === "BEGIN";
    if (open.length === 0 && text.trim() !== "" && !(begins && name === "VCALENDAR")) {
      throw new InputError(`Expected BEGIN:VCALENDAR, not ${quote(text)}.`, { line });
    }
    if (open.length === 1) zoneName ??= /^X-WR-TIMEZONE[^:]*:(.+)/i.exec(text)?.[1].trim();
    if (mark === undefined) return;
    if (begins) {
      const isNested = open.length > 1 && (name === "VEVENT" || name === "VCALENDAR");
      if (isNested || open.length === MOST_DEPTH) throw unended(open[open.length - 1]);
      return void open.push({ name, first: line });
    }
    const inner = open.pop() as Omit<Block, "last">;
    if (inner.name !== name) throw unended(inner);
    if (open.length === 1) blocks.push({ ...inner, last: line });
  });
  if (open.length > 0) throw unended(open[open.length - 1]);
  if (size === 0) throw new InputError("The input is empty.");
  return { lines, blocks, zoneName };
}

/** What it takes to hold a line, beyond its text. */
const LINE_COST = 40;
/** Components go three or four deep. */
const MOST_DEPTH = 10;

function unended({ name, first }: Omit<Block, "last">): InputError {
  return new InputError(`The ${name} that begins here has no END:${name}.`, {
    line: first,
    hint: "The file may have been cut short.",
  });
}

export function linesOf({ lines }: Calendar, { first, last }: Block): string[] {
  return lines.slice(first - 1, last);
}

/** Runs `use` on a parsed block. ical.js parses values as they are asked for, so it may fail on one at any time. */
export function withBlock<T>(calendar: Calendar, block: Block, use: (component: ICAL.Component) => T): T {
  return atBlock(block, () => use(new ICAL.Component(ICAL.parse(linesOf(calendar, block).join("\r\n")))));
}

/** @throws InputError with the block's line for whatever `run` throws. */
export function atBlock<T>({ name, first }: Block, run: () => T): T {
  try {
    return run();
  } catch (error) {
    if (error instanceof InputError) throw error.at({ line: first });
    throw new InputError(`The ${name} that begins here cannot be read: ${quote((error as Error).message)}.`, {
      line: first,
    });
  }
}
