import { InputError, InstanceError } from "@sfvs/core";
import { parseNumber } from "../../cells/index.js";
import { limitedDocument } from "../../graph/document.js";
import { guardJson } from "../../syntax/json-scan.js";
import type { Reading, ReadOptions } from "../../types.js";
import { readInstance } from "./instance.js";
import { checkSyntax, locate } from "./locate.js";
import { isNodeLink, readNodeLink } from "./node-link.js";
import { isObject } from "./values.js";

export async function readJson(pieces: AsyncIterable<string>, options: ReadOptions): Promise<Reading> {
  const text: string[] = [];
  for await (const piece of limitedDocument(pieces, "JSON")) text.push(piece);
  return readJsonText(text.splice(0).join(""), options);
}

/** Reads the project's instance or a node-link graph, in linear time. */
export function readJsonText(text: string, options: ReadOptions): Reading {
  const document = parse(text);
  try {
    return isObject(document) && isNodeLink(document)
      ? readNodeLink(document, options)
      : readInstance(document, options);
  } catch (error) {
    throw error instanceof InstanceError ? located(error, text) : error;
  }
}

function parse(text: string): unknown {
  const guarded = guardJson(text);
  try {
    return JSON.parse(guarded);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    checkSyntax(text);
    throw new InputError(`Invalid JSON: ${error.message}.`);
  }
}

/** The error with its line, and with the number that the file has where {@link guardJson} put an infinite one. */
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
    hint: error.hint,
  });
}
