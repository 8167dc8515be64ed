// Spreadsheets save TRUE and FALSE in the language they run in.
const YES =
  "1 true t yes y x on ✓ ✔ ☑ ja j wahr waar oui vrai si sí sì sim verdadero verdadeiro vero tak prawda да истина";
const NO = "0 false f no n off - – — ☐ nein nee nej falsch onwaar non faux não nao falso nie fałsz нет ложь";

const FLAGS = new Map<string, boolean>([
  ...YES.split(" ").map((word) => [word, true] as const),
  ...NO.split(" ").map((word) => [word, false] as const),
  ["", false],
]);

/** Yes or no in the usual spellings and any letter case. An empty cell is no; anything else gives `undefined`. */
export function parseFlag(cell: string): boolean | undefined {
  return FLAGS.get(cell) ?? FLAGS.get(withoutZeroFraction(cell.trim().toLowerCase()));
}

/** `1` for `1.0`, which is how data frames save the integers of a column with gaps. */
export function withoutZeroFraction(text: string): string {
  return /^-?\d+[.,]0{1,2}$/.test(text) ? text.replace(/[.,]0+$/, "") : text;
}

const MISSING = /^(|#?n\/?a|na[nt]|<na>|null|none|nil|-|–|\.|\\N)$/i;

/** Whether a cell is empty, or says so as databases and data frames do. */
export function isMissing(cell: string): boolean {
  return MISSING.test(cell);
}
