import { InputError, InstanceError } from "@sfvs/core";
import { parseNumber } from "../../cells/number.js";
import { limitedDocument } from "../../source/document.js";
import type { Reading, ReadOptions } from "../../types.js";
import { isCytoscape, readCytoscape } from "./cytoscape.js";
import { isCruise, isNeighbourLists, readCruise, readNeighbourLists } from "./imports.js";
import { readInstance } from "./instance.js";
import { checkSyntax, locate } from "./locate.js";
import { isNodeLink, readNodeLink } from "./node-link.js";
import { parseJson } from "./parse.js";
import { isObject } from "./values.js";

const NO_FILES = "madge writes {} if it finds none: check its folder, and for TypeScript give it --extensions ts,tsx.";

export async function readJson(pieces: AsyncIterable<string>, options: ReadOptions): Promise<Reading> {
  const text: string[] = [];
  for await (const piece of limitedDocument(pieces, "JSON")) text.push(piece);
  return readJsonText(text.splice(0).join(""), options);
}

/** Reads the project's instance, or a graph as another program saves it, in linear time. */
export function readJsonText(text: string, options: ReadOptions): Reading {
  try {
    return readDocument(parseJson(text), options);
  } catch (error) {
    if (error instanceof InstanceError) throw located(error, text);
    if (!(error instanceof SyntaxError)) throw error;
    checkSyntax(text);
    throw new InputError(`Invalid JSON: ${error.message}.`);
  }
}

function readDocument(document: unknown, options: ReadOptions): Reading {
  if (isCytoscape(document)) return readCytoscape(document, options);
  if (Array.isArray(document)) {
    throw new InputError("The instance is a list, not an object.", {
      hint: 'Put pairs of ids in {"edges": […]}, or intervals in {"model": "interval", "vertices": […]}.',
    });
  }
  if (!isObject(document)) return readInstance(document, options);
  if (Object.keys(document).length === 0) {
    if (options.remove === "edges" || options.folders !== undefined) {
      const reading = readNeighbourLists(document, { ...options, directed: !options.undirected });
      return { ...reading, how: [], subject: "imports", notices: [{ text: `The input lists no files. ${NO_FILES}` }] };
    }
    throw new InputError("The JSON is an empty object.", { hint: NO_FILES });
  }
  if (isNodeLink(document)) return readNodeLink(document, options);
  if (isCruise(document)) return readCruise(document, options);
  return isNeighbourLists(document) ? readNeighbourLists(document, options) : readInstance(document, options);
}

/** The error with its line, and with the number that the file has where {@link parseJson} put an infinite one. */
function located(error: InstanceError, text: string): InputError {
  const { line, token } = locate(text, error.path);
  try {
    parseNumber(token);
  } catch (inexact) {
    const { reason, hint } = inexact as InputError;
    const isId = error.path[0] === "edges" || error.path.at(-1) === "id";
    return new InputError(reason, { line, hint: isId ? "Put such ids in double quotes." : hint });
  }
  return new InputError(token === "NaN" ? error.reason.replace("Infinity", token) : error.reason, {
    line,
    hint: error.advice,
    waysOut: error.waysOut,
  });
}
