import { HEADER, orderAt, triangleLength } from "../formats/graph6/reader.js";
import type { Format } from "../types.js";
import { listFormat } from "./sniff-list.js";

const EXTENSIONS: Partial<Record<Format, string>> = {
  json: "json",
  jsonl: "jsonl ndjson",
  edges: "edges edgelist edge el ncol",
  graph6: "g6 graph6 d6",
  sparse6: "s6 sparse6",
  graphml: "graphml",
  gexf: "gexf",
  gml: "gml",
  dot: "dot gv",
  dimacs: "dimacs col clq gr",
  metis: "metis chaco",
  mtx: "mtx",
  pajek: "net pajek paj",
};

const TABLE_EXTENSION = /^(?:csv|tsv|tab|bed|xlsx|bedgraph|narrowpeak|broadpeak)$/;
const COMMENT = /(?:(?:[#%]|\/\/)[^\r\n]*|\/\*.*?\*\/)\s*/sy;
const XML_PROLOG = /(?:<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>)\s*/sy;
const LINES_SAMPLED = 200;

function extensionOf(name = ""): string {
  return /\.([a-z0-9]+)$/.exec(name.toLowerCase().replace(/\.gz$/, ""))?.[1] ?? "";
}

/** The graph format that a file's name stands for. `.graph` stands for two, and so for none. */
export function formatOfName(name?: string): Format | undefined {
  const extension = extensionOf(name);
  return (Object.keys(EXTENSIONS) as Format[]).find((format) => EXTENSIONS[format]?.split(" ").includes(extension));
}

/**
 * The graph format of a file, from its name and the start of its text, or `undefined` if it may be a table. One line
 * is enough for graph6 and sparse6, and two for JSON Lines. `readGraph` has the last word on `edges` against `metis`.
 */
export function sniffGraphFormat(head: string, name?: string): Format | undefined {
  const extension = extensionOf(name);
  if (TABLE_EXTENSION.test(extension)) return undefined;
  const text = head.trimStart();
  const named = formatOfName(name);
  if (named === "json" && isJsonLines(text)) return "jsonl";
  if (named !== undefined) return named;
  const lines = text.split(/\r\n?|\n/, LINES_SAMPLED + 1);
  const signed = graph6Format(lines) ?? signedFormat(text);
  if (signed !== undefined) return signed;
  // The last line may be cut.
  const whole = lines.length > 1 ? lines.slice(0, -1) : lines;
  const rows = whole.map((line) => line.trim()).filter((line) => line !== "" && !/^(?:[#%]|\/\/)/.test(line));
  if (isDimacs(rows)) return "dimacs";
  return listFormat(rows) ?? (extension === "graph" ? "edges" : undefined);
}

function isJsonLines(text: string): boolean {
  return /^\{[^\r\n]*\}[ \t]*[\r\n]\s*\{/.test(text);
}

function graph6Format(lines: readonly string[]): Format | undefined {
  const line = lines[0].trimEnd();
  if (HEADER.test(line)) return line.startsWith(">>s") ? "sparse6" : "graph6";
  // A short word such as "Day" is graph6, and may as well be the title of a table.
  if (!/^[:&]?[?-~]+$/.test(line) || /[,;\t]\S/.test(lines[1] ?? "")) return undefined;
  if (line[0] === ":") return "sparse6";
  if (line[0] === "&") return "graph6";
  const { n, next } = orderAt(line, 0);
  const length = next + triangleLength(n);
  const isCut = lines.length === 1 && line.length > 1000 && line.length < length;
  return line.length === length || isCut ? "graph6" : undefined;
}

/** The formats that open with a mark of their own. */
function signedFormat(text: string): Format | undefined {
  if (text[0] === "{" || /^\[\s*[[{\]]/.test(text)) return isJsonLines(text) ? "jsonl" : "json";
  const root = /^<(?:\w+:)?(graphml|gexf)[\s>/]/.exec(skip(XML_PROLOG, text))?.[1];
  if (root !== undefined) return root as Format;
  if (/^%%?MatrixMarket\s/i.test(text)) return "mtx";
  const code = skip(COMMENT, text);
  if (/^\*(?:vertices|network)\b/i.test(code)) return "pajek";
  if (/^(?:strict\s+)?(?:di)?graph\b\s*(?:(?:"[^"]*"|[^\s"{[,;]+)\s*)?(?:\{|\/[/*])/i.test(code)) return "dot";
  if (/^(?:(?:Creator|Version|comment)\s+(?:"[^"]*"|[\d.]+)\s+){0,9}graph\s*\[/i.test(code)) return "gml";
  return undefined;
}

/** What follows the matches of a sticky pattern at the start of `text`. */
function skip(pattern: RegExp, text: string): string {
  let at = 0;
  while (pattern.test(text)) at = pattern.lastIndex;
  return text.slice(at);
}

function isDimacs(rows: readonly string[]): boolean {
  const first = rows.find((row) => !/^c(?:\s|$)/.test(row));
  if (first !== undefined) return /^p\s+[a-z]\S*(?:\s+\d+){2,}$/i.test(first);
  return rows.length > LINES_SAMPLED / 2 && rows.some((row) => row.split(/\s+/).length !== 2);
}
