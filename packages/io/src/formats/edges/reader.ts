import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { AttributedGraph } from "../../graph/attributed-graph.js";
import { AS_DIRECTED } from "../../graph/direction.js";
import { atLine } from "../../graph/errors.js";
import type { LineReader } from "../../graph/line-reader.js";
import { counted } from "../../messages/wording.js";
import { NumberList } from "../../number-list.js";
import type { Content } from "../../source/content.js";
import type { Reading, ReadOptions } from "../../types.js";
import { AS_ADJACENCY_LIST, checkIgnoredWords, QUOTE_IDS, tellDoubts } from "./doubts.js";
import { hasRowIndex, isEdgeHeader, isNumeric, isOverNumbers, isTotal } from "./header.js";
import { isPlainEdge, LINKS, linkIn, type Separator, separatorOf, splitEdgeLine } from "./line.js";
import { edgeListRows } from "./rows.js";

const ROWS_SAMPLED = 200;
/** A key and a plain value in the dictionary that NetworkX writes after an edge. */
const PAIR = /(['"])([^'"]*)\1\s*:\s*(?:(['"])(.*?)\3|np\.\w+\(([^(),]*)\)|([^,}]*))/g;

interface Line {
  readonly text: string;
  readonly number: number;
  readonly fields: string[];
}

/** An edge per line: two ids, then anything that is said of the edge. */
export class EdgeListReader implements LineReader {
  readonly #graph: AttributedGraph;
  /** The line of each listing, if rows are kept. */
  readonly #lines = new NumberList(Uint32Array);
  #separator?: Separator;
  /** The first line, until the second shows whether it is a header. */
  #held?: Line;
  /** The names of the columns, if there is a header. */
  #names?: readonly string[];
  #headerLine = 0;
  #hasIndex = false;
  #hasLinks = false;
  /** The first edge that has no line or arrow between its ids. */
  #bareLine = 0;
  /** A comment that speaks of direction, in no form that declares it. */
  #wordOnDirection?: string;
  readonly #sample = { rows: [] as string[][], last: [] as string[], lastLine: 0 };
  readonly #ignored = { lines: 0, example: "" };

  constructor(options: ReadOptions) {
    this.#graph = new AttributedGraph(options);
  }

  line(text: string, number: number): void {
    const separator = this.#separator ?? separatorOf(text);
    const fields = splitEdgeLine(text, separator);
    if (fields.length === 0) {
      if (this.#separator === undefined) this.#preamble(text);
    } else if (this.#separator === undefined) {
      this.#separator = separator;
      this.#held = { text, number, fields };
    } else {
      if (this.#held) this.#release(this.#held, fields);
      this.#edge(this.#hasIndex ? fields.slice(1) : fields, text, number);
    }
  }

  finish(): Reading {
    const graph = this.#graph;
    if (this.#held) this.#release(this.#held, []);
    const { lines, example } = this.#ignored;
    if (lines > 0) {
      if (this.#separator === " " && !this.#names) checkIgnoredWords(graph, this.#sample);
      graph.notice(`Ignored what follows the two ids, such as ${example}, on ${counted(lines, "line")}.`);
    }
    if (this.#hasLinks && this.#bareLine > 0)
      graph.notice(`Took line ${this.#bareLine} as an edge, though it lacks the line or arrow that others have.`);
    if (this.#wordOnDirection && graph.direction.isOpen)
      graph.notice(`Took the edges as undirected, though a comment says ${quote(this.#wordOnDirection)}.`, AS_DIRECTED);
    if (!this.#names) tellDoubts(graph, this.#sample);
    return graph.finish("edges");
  }

  /** After {@link finish}, for a directed graph with `keepRows`. */
  rowsIn(content: Content): Pick<Reading, "edgeRows"> {
    const lines = this.#lines.toArray(this.#graph.edgeCount);
    return edgeListRows(content, this.#graph, {
      lines,
      separator: this.#separator ?? " ",
      headerLine: this.#headerLine,
    });
  }

  /** KONECT and SNAP describe the graph in their opening comments. */
  #preamble(comment: string): void {
    if (/^%\s*asym\b/.test(comment) || /^#\s*Directed graph\b/.test(comment)) {
      this.#graph.direction.says(true, `a comment says ${quote(/asym|Directed graph/.exec(comment)?.[0])}`);
    }
    if (/^\W*(?:an? )?(?:weighted )?directed\b(?!\W*(?:false|no|0)\b)/i.test(comment))
      this.#wordOnDirection = comment.trim();
    if (/^%\s*bip\b/.test(comment)) {
      throw new InputError(`The comment ${quote(comment)} declares that each column numbers its own vertices.`, {
        hint: "Give the two sides different ids, and delete the comment.",
      });
    }
  }

  #release({ text, number, fields }: Line, next: readonly string[]): void {
    this.#held = undefined;
    const isNamed = isEdgeHeader(fields);
    this.#hasIndex = isNamed && hasRowIndex(text, fields, next);
    if (this.#hasIndex || (isNamed && !text.includes('"')) || isOverNumbers(fields, next)) {
      this.#names = fields;
      this.#headerLine = number;
      const index = this.#hasIndex ? ", and the first field of each line as the number of its row" : "";
      this.#graph.notice(`Took the first line, ${quote(text.trim())}, as a header${index}.`);
      return;
    }
    try {
      this.#edge(fields, text, number);
    } catch (error) {
      throw atLine(error, number);
    }
  }

  #edge(fields: string[], text: string, line: number): void {
    const graph = this.#graph;
    const drawn = linkIn(fields);
    const link = drawn !== undefined && !text.includes(`"${drawn}"`) ? fields.splice(1, 1)[0] : undefined;
    const way = link && LINKS.get(link);
    if (way === "right" || way === "left") graph.direction.says(true, "it has arrows");
    else if (link !== undefined && !(way === "both" && graph.direction.isDirected))
      graph.direction.says(false, `it has ${quote(link)} between two ids`);
    if (link === undefined) this.#bareLine ||= line;
    else this.#hasLinks = true;
    this.#checkWidth(fields, text);
    const sample = this.#sample;
    if (sample.rows.length < ROWS_SAMPLED) sample.rows.push(fields);
    sample.last = fields;
    sample.lastLine = line;
    const u = graph.vertex(fields[0]);
    const v = graph.vertex(fields[1]);
    if (way === "left") this.#list(v, u, fields, line);
    else this.#list(u, v, fields, line);
    if (way === "both" && graph.direction.isDirected) this.#list(v, u, fields, line);
  }

  #checkWidth(fields: readonly string[], text: string): void {
    const first = this.#sample.rows[0] ?? fields;
    const lacksId = fields.length < 2 || (this.#separator !== " " && (fields[0] === "" || fields[1] === ""));
    const isUneven = fields.length !== first.length && !(isPlainEdge(fields) && isPlainEdge(first));
    const hasWordsBeforeData =
      fields.length > 3 && fields[fields.length - 1][0] === "{" && !fields.slice(2, -1).every(isNumeric);
    if (!lacksId && !isUneven && !hasWordsBeforeData) return;
    const shown = quote(text.trim());
    if (isTotal(fields[0])) throw new InputError(`${shown} is a total row, and no edge.`, { hint: "Delete it." });
    if (/^(?:```|~~~)/.test(fields[0]))
      throw new InputError(`${shown} is a Markdown fence, and no edge.`, { hint: "Delete it." });
    if (hasWordsBeforeData)
      throw new InputError(`${shown} has more than two words before its attributes.`, { hint: QUOTE_IDS });
    const waysOut = this.#separator === " " ? [AS_ADJACENCY_LIST] : [];
    if (!lacksId) {
      throw new InputError(`${shown} has ${fields.length} fields, but the first edge has ${first.length}.`, {
        hint: QUOTE_IDS,
        waysOut,
      });
    }
    const isCount = first === fields && /^\d+$/.test(text.trim());
    throw new InputError(
      `Expected the two ids of an edge, but found ${shown}.`,
      isCount ? { hint: "If it is a count, delete it." } : { waysOut },
    );
  }

  #list(u: number, v: number, fields: readonly string[], line: number): void {
    const listing = this.#graph.edge(u, v);
    if (this.#graph.options.keepRows) this.#lines.set(listing, line);
    if (fields.length === 2) return;
    const ignored = this.#graph.direction.isDirected ? this.#takeData(listing, fields) : fields.at(2);
    if (ignored === undefined || ignored === "{}" || (ignored === "" && fields.length === 3)) return;
    if (this.#ignored.lines++ === 0)
      this.#ignored.example = isNumeric(ignored) && ignored === fields[2] ? "an edge weight" : quote(ignored);
  }

  /** Without a header, the columns go by number, and a number in the third is the weight. Returns a field that is left. */
  #takeData(listing: number, fields: readonly string[]): string | undefined {
    const graph = this.#graph;
    let left: string | undefined;
    for (let at = 2; at < fields.length; at++) {
      const field = fields[at];
      if (field[0] === "{") {
        for (const pair of field.matchAll(PAIR))
          graph.setOfEdge(listing, pair[2], (pair[4] ?? pair[5] ?? pair[6]).trim());
        continue;
      }
      const own = this.#names?.[at] ?? String(at + 1);
      const name = at === 2 && own === "3" && isNumeric(field) && graph.options.weight === undefined ? "weight" : own;
      if (graph.wantsOfEdges(name)) graph.setOfEdge(listing, name, field);
      else left ??= field;
    }
    return left;
  }
}
