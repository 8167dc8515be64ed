import type { Id } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { counted } from "../messages/wording.js";
import type { Loss } from "./draft.js";

/** Half a surrogate pair, which no encoding of a file can hold. */
const LONE_SURROGATE = /\p{Cs}/gu;

/**
 * Ids as text that a format can hold. `repair` changes those that it cannot, and a suffix keeps them distinct.
 * The loss starts with `why`, as in "XML cannot hold control characters".
 */
export function writableNames(
  ids: ArrayLike<Id>,
  repair: (text: string) => string,
  why: string,
  noun = "id",
): { names: string[]; loss: Loss } {
  const names = Array.from(ids, String);
  let taken: Set<string> | undefined;
  let changed = 0;
  let example = "";
  names.forEach((text, v) => {
    const repaired = repair(text.replace(LONE_SURROGATE, "\ufffd"));
    if (repaired === text) return;
    taken ??= new Set(names);
    let name = repaired;
    for (let suffix = v + 1; taken.has(name); suffix += names.length) name = `${repaired}_${suffix}`;
    taken.add(name);
    names[v] = name;
    if (changed++ === 0) example = `${quote(text)} is written as ${quote(name)}`;
  });
  const others = changed > 1 ? `, and so on for ${counted(changed - 1, `more ${noun}`)}` : "";
  return { names, loss: changed > 0 && `${why}: the ${noun} ${example}${others}.` };
}
