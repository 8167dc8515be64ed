export type Row = readonly (string | number)[];

/** Prints the head of a Markdown table. The function that it returns prints a row, so rows appear as they are measured. */
export function table(title: string, columns: readonly string[]): (cells: Row) => void {
  const printRow = (cells: Row): void => console.log(`| ${cells.join(" | ")} |`);
  console.log(`\n## ${title}\n`);
  printRow(columns);
  printRow(columns.map((_, at) => (at === 0 ? "---" : "---:")));
  return printRow;
}

/** To two significant digits, or whole if it has more. */
export function rounded(value: number): string {
  return value >= 9.95 ? value.toFixed(0) : value.toPrecision(2);
}

export const code = (text: string): string => `\`${text}\``;

/** Says what is wrong, and makes the benchmark fail once it has run to its end. */
export function complain(message: string): void {
  console.error(`WRONG: ${message}`);
  process.exitCode = 1;
}
