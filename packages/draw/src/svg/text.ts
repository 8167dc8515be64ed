import { type Attributes, element } from "./markup.js";

export const FONT = "Helvetica, Arial, 'Liberation Sans', sans-serif";
export const LABEL_SIZE = 12;
export const SMALL_SIZE = 10.5;
/** From the middle of a line of labels down to its baseline. Renderers disagree about `dominant-baseline`. */
export const BASELINE = 4.2;

/** What XML forbids, what cannot be seen, and what would reorder the text around it. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029\ufffe\uffff]/gu;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function printable(content: string): string {
  return content.replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function escapeText(content: string): string {
  return printable(content).replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

function ems(character: string): number {
  if (" .,:;!|'iIjlft()[]/\\-r".includes(character)) return 0.3;
  if ("mwMW@%…".includes(character)) return 0.9;
  if (character >= "\u2e80") return 1.05;
  return character === character.toLowerCase() ? 0.56 : 0.7;
}

/** An estimate for Helvetica, since there is no font to measure. */
export function textWidth(content: string, size = LABEL_SIZE): number {
  let width = 0;
  for (const character of content) width += ems(character);
  return width * size;
}

/** `content` in printable form, cut short with an ellipsis if it is wider than `room`. */
export function fitted(content: string, room: number, size = LABEL_SIZE): string {
  const whole = printable(content.slice(0, 1000));
  if (textWidth(whole, size) <= room) return whole;
  let head = "";
  let left = room - textWidth("…", size);
  for (const character of whole) {
    left -= textWidth(character, size);
    if (left < 0) break;
    head += character;
  }
  return `${head}…`;
}

/** As {@link fitted}, but a path loses its start, since its end says more. */
export function fittedName(name: string, room: number, size = LABEL_SIZE): string {
  if (!name.includes("/") || textWidth(name, size) <= room) return fitted(name, room, size);
  const tail = [...printable(name.slice(-200))];
  let width = textWidth(`…${tail.join("")}`, size);
  while (tail.length > 0 && width > room) width -= textWidth(tail.shift() as string, size);
  return `…${tail.join("")}`;
}

/** Breaks `content` at spaces into lines that fit `room`. */
export function wrapped(content: string, room: number, size: number): string[] {
  const lines: string[] = [];
  for (const word of content.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, size) <= room) lines[lines.length - 1] = longer;
    else lines.push(fitted(word, room, size));
  }
  return lines;
}

export function text(content: string, x: number, y: number, attributes: Attributes): string {
  return element("text", { x, y, ...attributes }, escapeText(content));
}

/** A number with commas between its thousands, whatever the machine's locale. */
export function grouped(value: number): string {
  return String(value).replace(/^-?\d{4,}/, (digits) => digits.replace(/\B(?=(\d{3})+$)/g, ","));
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

export const capitalized = (words: string): string => words.charAt(0).toUpperCase() + words.slice(1);
