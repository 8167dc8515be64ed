import { numberText } from "../../messages/wording.js";
import type { Cell } from "../../table/table.js";
import { csvCell, defused } from "./writer.js";

/** A cell as it is written between delimiters. Text stays text, also in a spreadsheet. */
export function writtenCell(cell: Cell, delimiter = ","): string {
  if (typeof cell === "number") return numberText(cell);
  if (cell === "") return delimiter === " " ? '""' : "";
  const text = csvCell(defused(cell));
  return text.includes(delimiter) && !text.startsWith('"') ? `"${text}"` : text;
}
