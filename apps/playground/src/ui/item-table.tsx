import { useComputed, useSignal, useSignalEffect } from "@preact/signals";
import { identity } from "@sfvs/core/toolkit";
import { groupOf } from "../models/positions.js";
import { fates } from "../state/answer.js";
import { selectedItem } from "../state/highlight.js";
import { layout, problem, work } from "../state/history.js";
import { onlyGroup } from "../state/view.js";
import { capitalized, nounsOf, number } from "../work/words.js";
import { sameId } from "../work/work.js";
import { Check } from "./fields.js";
import { itemsOf } from "./item-columns.js";

const PAGE = 10;
/** A longer list begins with what is removed alone. */
const MOST_AT_FIRST = 100;

/** Every vertex, or every edge if those are removed, a page at a time. It reaches those that a picture is too full to show. */
export function ItemTable() {
  const query = useSignal("");
  const removedOnly = useSignal(false);
  const page = useSignal(0);
  const items = useComputed(() => itemsOf(work.value, fates.value));
  const rows = useComputed(() => {
    const { count, text } = items.value;
    const [wanted, group, current] = [query.value.toLowerCase(), onlyGroup.value, problem.value];
    const removed = removedOnly.value ? fates.value?.removed : undefined;
    return identity(count).filter(
      (item) =>
        (!removed || removed[item] === 1) &&
        (group === undefined || sameId(groupOf(current, item) ?? "", group)) &&
        (!wanted || text(item).toLowerCase().includes(wanted)),
    );
  });
  useSignalEffect(() => {
    if (layout.value) [query.value, page.value, removedOnly.value] = ["", 0, items.peek().count > MOST_AT_FIRST];
  });
  useSignalEffect(() => {
    const at = selectedItem.value === undefined ? -1 : rows.peek().indexOf(selectedItem.value);
    if (at >= 0) page.value = Math.floor(at / PAGE);
  });
  const { columns } = items.value;
  const total = rows.value.length;
  const first = PAGE * Math.max(0, Math.min(page.value, Math.ceil(total / PAGE) - 1));
  const turn = (by: number) => (): void => {
    page.value = first / PAGE + by;
  };
  const search = (text: string): void => {
    [query.value, page.value] = [text, 0];
  };
  const filter = (only: boolean): void => {
    [removedOnly.value, page.value] = [only, 0];
  };
  return (
    <section class="card table" aria-label="List">
      <header>
        <h2>{capitalized(nounsOf(work.value).item[1])}</h2>
        <Check label="Removed only" value={removedOnly.value} onCommit={filter} />
        <input
          type="search"
          aria-label="Find an id"
          placeholder="Find an id"
          value={query.value}
          onInput={(event) => search(event.currentTarget.value)}
        />
      </header>
      <div class="scrolls">
        <table>
          <thead>
            <tr>
              {columns.map((column, at) => (
                <th key={at} class={column.class}>
                  {column.name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {Array.from(rows.value.subarray(first, first + PAGE), (item) => (
              <tr key={item} aria-current={item === selectedItem.value}>
                {columns.map((column, at) => (
                  <td key={at} class={column.class}>
                    {column.cell(item)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {total === 0 && removedOnly.value && (
        <p class="hint">None is removed here. Clear “Removed only” to list those that are kept.</p>
      )}
      {total > PAGE && (
        <div class="actions">
          <span class="hint">
            {number(first + 1)}–{number(Math.min(total, first + PAGE))} of {number(total)}
          </span>
          <button type="button" disabled={first === 0} onClick={turn(-1)}>
            Previous
          </button>
          <button type="button" disabled={first + PAGE >= total} onClick={turn(1)}>
            Next
          </button>
        </div>
      )}
    </section>
  );
}
