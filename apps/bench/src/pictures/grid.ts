import { picture, text } from "./svg.js";

/** A cell of the growth grid. `factor` is infinite for a run that did not end. */
export interface Cell {
  readonly label: string;
  readonly factor: number;
}

export interface GridRow {
  readonly name: string;
  readonly cells: readonly (Cell | undefined)[];
}

const [NAME_WIDTH, CELL_WIDTH, ROW_HEIGHT] = [150, 78, 20];
/** A factor of 10 is linear. Sorting and caches add a little, and 20 is more than they explain. */
const fillOf = (factor: number): string => (factor > 20 ? "#f4a582" : factor > 12 ? "#fde8c0" : "#e6f0f7");

/** A table of growth factors, tinted where they are worse than linear. */
export function growthGrid(columns: readonly string[], rows: readonly GridRow[]): string {
  const left = (column: number): number => NAME_WIDTH + column * CELL_WIDTH;
  const centred = (column: number, top: number, words: string): string =>
    text(left(column) + CELL_WIDTH / 2, top + 14, "middle", words);
  const body = rows.flatMap(({ name, cells }, row) => {
    const top = (row + 1) * ROW_HEIGHT;
    const box = (cell: Cell, column: number): string =>
      `<path d="M${left(column)} ${top}h${CELL_WIDTH - 1}v${ROW_HEIGHT - 1}H${left(column)}z" fill="${fillOf(cell.factor)}"/>`;
    const drawn = cells.map((cell, column) => (cell ? box(cell, column) + centred(column, top, cell.label) : ""));
    return text(NAME_WIDTH - 8, top + 14, "end", name) + drawn.join("");
  });
  const head = columns.map((name, column) => centred(column, 0, name));
  const title = "How the processor time of each command grows on each shape, at ten times the size";
  return picture(left(columns.length), (rows.length + 1) * ROW_HEIGHT, title, [...head, ...body]);
}
