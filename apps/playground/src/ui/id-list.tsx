import type { Id } from "@sfvs/core";
import { select } from "../state/selection.js";
import { number } from "../work/words.js";

const MOST_SHOWN = 12;

export function IdButton({ id }: { id: Id }) {
  return (
    <button type="button" class="id" title={String(id)} onClick={() => select({ id })}>
      <bdi>{String(id)}</bdi>
    </button>
  );
}

/** Ids that select their vertex. */
export function IdList({ ids }: { ids: readonly Id[] }) {
  return (
    <span class="ids">
      {ids.slice(0, MOST_SHOWN).map((id) => (
        <IdButton key={id} id={id} />
      ))}
      {ids.length > MOST_SHOWN && `and ${number(ids.length - MOST_SHOWN)} more`}
    </span>
  );
}
