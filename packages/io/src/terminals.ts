import { type Id, InputError, type Problem } from "@sfvs/core";
import { IdIndex, quote } from "@sfvs/core/toolkit";

/** `problem` with exactly these terminals, if any are given. @throws InputError for an id that no vertex has. */
export function withTerminals(problem: Problem, terminals: readonly Id[] | undefined): Problem {
  if (terminals === undefined) return problem;
  const { ids } = problem;
  const wanted = IdIndex.of(terminals);
  const found = new Uint8Array(wanted.ids.length);
  const terminal = new Uint8Array(ids.length);
  for (let v = 0; v < ids.length; v++) {
    const at = wanted.find(ids[v]);
    if (at < 0) continue;
    terminal[v] = 1;
    found[at] = 1;
  }
  const missing = found.indexOf(0);
  if (missing < 0) return { ...problem, terminal };
  throw new InputError(`No vertex has the id ${quote(wanted.ids[missing])}, which is among the terminals given.`, {
    hint: ids.length === 0 ? undefined : `The first vertex has the id ${quote(ids[0])}.`,
  });
}
