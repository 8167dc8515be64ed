// The Graph Modelling Language: keys with a number, a string or a bracketed list of more keys.
import { type Id, InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { AttributedGraph } from "../../graph/attributed-graph.js";
import { atLine, checkNesting, cutShort, secondGraph } from "../../graph/errors.js";
import type { LineReader } from "../../graph/line-reader.js";
import { checkDocumentSize } from "../../source/size.js";
import { isSpace } from "../../syntax/fields.js";
import type { Reading, ReadOptions } from "../../types.js";
import { decodeEntities } from "./entities.js";

const KEY = /^[A-Za-z_][\w.-]*$/;
const BARE_VALUE = /^[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|inf|infinity|nan|true|false)$/i;

/** NetworkX takes a bare word for these. */
const NAMING = /^(?:id|label|source|target)$/;

interface Pair {
  readonly key: string;
  readonly text: string;
  readonly line: number;
}

export class GmlReader implements LineReader {
  readonly #graph: AttributedGraph;
  /** The keys of the open lists, outermost first. */
  readonly #lists: string[] = [];
  /** The key that awaits its value. */
  #key?: string;
  /** A string that is not closed yet. */
  #string?: { text: string; readonly line: number };
  /** What matters of the open node or edge. */
  #pairs: Pair[] = [];
  #line = 1;
  #hasGraph = false;

  constructor(options: ReadOptions) {
    this.#graph = new AttributedGraph(options, "label");
  }

  line(text: string, number: number): void {
    this.#line = number;
    let at = this.#string ? this.#restOfString(text, 0, this.#string) : 0;
    while (at < text.length) {
      if (isSpace(text.charCodeAt(at))) at++;
      else if (text[at] === "#") return;
      else at = this.#token(text, at);
    }
  }

  finish(): Reading {
    if (this.#string) throw cutShort("This string is never closed.", this.#string.line);
    if (this.#lists.length > 0)
      throw cutShort(`The GML ends inside the list ${quote(this.#lists.at(-1))}.`, this.#line);
    if (this.#key !== undefined) throw cutShort(`The GML ends before the value of ${quote(this.#key)}.`, this.#line);
    if (!this.#hasGraph) throw new InputError("The GML holds no graph [ … ].");
    return this.#graph.finish("gml");
  }

  /** Takes the token that starts at `at`, and returns where it ends. */
  #token(line: string, at: number): number {
    if (line[at] === '"') return this.#restOfString(line, at + 1, { text: "", line: this.#line });
    let end = at + 1;
    if (line[at] === "[") this.#open(this.#takeKey("["));
    else if (line[at] === "]") this.#close();
    else {
      while (end < line.length && !isSpace(line.charCodeAt(end)) && !'[]"'.includes(line[end])) end++;
      this.#word(line.slice(at, end));
    }
    return end;
  }

  #restOfString(line: string, from: number, string: { text: string; readonly line: number }): number {
    const end = line.indexOf('"', from);
    checkDocumentSize(string.text.length + line.length, "string", string.line);
    string.text += end < 0 ? `${line.slice(from)}\n` : line.slice(from, end);
    this.#string = end < 0 ? string : undefined;
    if (end < 0) return line.length;
    this.#value(this.#takeKey(string.text), decodeEntities(string.text));
    return end + 1;
  }

  #word(word: string): void {
    if (this.#key === undefined && KEY.test(word)) {
      this.#key = word;
      return;
    }
    const key = this.#takeKey(word);
    if (!BARE_VALUE.test(word) && !(NAMING.test(key) && KEY.test(word))) {
      throw new InputError(`Expected the value of ${quote(key)}, but found ${quote(word)}.`, {
        hint: "Text goes in double quotes.",
      });
    }
    this.#value(key, word);
  }

  #takeKey(found: string): string {
    const key = this.#key;
    if (key === undefined) throw new InputError(`Expected a key, but found ${quote(found)}.`);
    this.#key = undefined;
    return key;
  }

  /** The key of the open list, if that is the graph or directly inside it. */
  #owner(): string | undefined {
    const lists = this.#lists;
    return lists[0] === "graph" && lists.length <= 2 ? lists[lists.length - 1] : undefined;
  }

  #open(key: string): void {
    const owner = this.#owner();
    if (key === "graph" && (owner !== undefined || (this.#lists.length === 0 && this.#hasGraph))) throw secondGraph();
    if (owner === "node" && this.#graph.attributes.wants(key))
      throw new InputError(`The ${quote(key)} of this node is a list.`);
    checkNesting(this.#lists.push(key));
    this.#hasGraph ||= this.#owner() === "graph";
  }

  #value(key: string, text: string): void {
    const owner = this.#owner();
    if (owner === "graph") {
      const isSet = !/^(?:0|false)$/i.test(text);
      if (key === "directed") this.#graph.direction.says(isSet, `it has ${quote(`directed ${text}`)}`);
      if (key === "multigraph" && isSet) this.#graph.multigraph = true;
    } else if (
      (owner === "edge" && (key === "source" || key === "target" || this.#graph.wantsOfEdges(key))) ||
      (owner === "node" && (this.#graph.attributes.wants(key) || key === "id"))
    ) {
      if (this.#pairs.some((pair) => pair.key === key))
        throw new InputError(`This ${owner} has a second ${quote(key)}.`);
      this.#pairs.push({ key, text, line: this.#line });
    }
  }

  #close(): void {
    if (this.#key !== undefined) throw new InputError(`Expected the value of ${quote(this.#key)}, but found "]".`);
    const owner = this.#owner();
    if (this.#lists.pop() === undefined) throw new InputError('This "]" closes nothing.');
    if (owner === "node") this.#node();
    else if (owner === "edge") this.#edge();
    if (owner !== undefined) this.#pairs = [];
  }

  /** A node without an id can have no edge, so its label or its place will do. */
  #node(): void {
    const graph = this.#graph;
    const hasId = this.#pairs.some(({ key }) => key === "id");
    const label = this.#pairs.find(({ key }) => key === "label")?.text;
    const v = graph.declare(
      hasId ? this.#id("id") : label !== undefined && !/^\d*$/.test(label) ? label : `node ${graph.ids.length + 1}`,
    );
    this.#eachPair((key, text) => graph.attributes.set(v, key, text));
  }

  #edge(): void {
    const graph = this.#graph;
    const listing = graph.edge(
      graph.refer(this.#id("source"), this.#line),
      graph.refer(this.#id("target"), this.#line),
    );
    if (this.#pairs.length > 2) this.#eachPair((key, text) => graph.setOfEdge(listing, key, text));
  }

  #eachPair(take: (key: string, text: string) => void): void {
    for (const { key, text, line } of this.#pairs) {
      try {
        take(key, text);
      } catch (error) {
        throw atLine(error, line);
      }
    }
  }

  #id(key: "id" | "source" | "target"): Id {
    const text = this.#pairs.find((pair) => pair.key === key)?.text;
    if (text === undefined) throw new InputError(`This edge has no ${key}.`);
    return /^[+-]?\d{1,15}$/.test(text) ? Number(text) : text;
  }
}
