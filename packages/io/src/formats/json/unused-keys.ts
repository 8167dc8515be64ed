import type { Notice } from "@sfvs/core";
import { meantAs, quote } from "@sfvs/core/toolkit";
import { firstOf, isList } from "./long-list.js";
import { isObject, type JsonObject } from "./values.js";

const LIKE_EDGES = /edge|link|\barcs?\b|adjacen|neighbo|connection/i;
const LIKE_TERMINALS = /terminal|^(?:[st]|subset|special)$/i;

function isFilled(value: unknown): boolean {
  return isList(value) ? firstOf(value) !== undefined : isObject(value) && Object.keys(value).length > 0;
}

/** A notice for each key of a document, other than those `used`, that looks as if it held edges or data of vertices. */
export function unusedKeys(document: JsonObject, used: readonly string[]): Notice[] {
  if (Object.keys(document).every((key) => used.includes(key))) return [];
  // NetworkX keeps the attributes of the whole graph under "graph", and graphology under "attributes".
  const holders = [document, document.graph, document.attributes].filter(isObject);
  return holders.flatMap((holder) =>
    Object.keys(holder).flatMap((key): Notice | [] => {
      if (holder === document && used.includes(key)) return [];
      const ignored = `Ignored the field ${quote(key)}.`;
      if (!isFilled(holder[key])) {
        return key !== "directed" && meantAs(key, ["directed"]) && holder[key]
          ? { text: `${ignored} Call it "directed".` }
          : [];
      }
      if (LIKE_TERMINALS.test(key)) {
        const waysOut = [{ options: { terminals: null }, purpose: "to name them" }];
        return { text: `${ignored} Put "terminal" on each vertex that is one.`, waysOut };
      }
      const field = meantAs(key, ["weight", "fixed"]);
      if (field) return { text: `${ignored} Put "${field}" on each vertex that it is for.` };
      return LIKE_EDGES.test(key) ? { text: `${ignored} If it holds edges, list them with the others.` } : [];
    }),
  );
}
