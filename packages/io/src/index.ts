export { readLine } from "./batch.js";
export { formatPosition, parsePosition } from "./cells/position.js";
export { FORMAT_LIST, FORMATS, type FormatInfo, formatOfName } from "./formats/index.js";
export { inspect } from "./inspect/inspect.js";
export { columnsOf, open, read } from "./open.js";
export { readIds, readText } from "./plain.js";
export { type Removal, readRemoval } from "./removal/read-removal.js";
export type {
  AddedColumn,
  BatchFormat,
  BatchLine,
  ColumnKind,
  ColumnRole,
  Format,
  Input,
  InspectedColumn,
  InspectedRow,
  Inspection,
  Reading,
  ReadOptions,
  Rows,
  Source,
} from "./types.js";
export { OUTPUT_FORMATS, type OutputFormat, type Writing, write } from "./write/index.js";
