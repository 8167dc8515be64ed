import type { Preview } from "../../files/preview.js";
import { OPTIONS } from "./options.js";

const MOST_ROWS = 5;

/** The first rows, with the role of each column, and what was made of a time where that is written otherwise. */
export function RowsPreview({ preview: { columns, rows, reading } }: { preview: Preview }) {
  const timed = reading?.axis !== undefined && reading.axis !== "number";
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
    <section class="preview scrolls" aria-label="The first rows" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map(({ name, role }, at) => (
              <th key={at} class={role ? "used" : ""}>
                <small>{role && OPTIONS[role].label}</small>
                <bdi>{name}</bdi>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, MOST_ROWS).map(({ line, cells, understood }, place) => (
            <tr key={`${line} ${place}`} class={reading && !understood ? "skipped" : ""}>
              {columns.map(({ role }, at) => {
                const meant = timed && role && ["start", "end", "top", "bottom"].includes(role) && understood?.[role];
                return (
                  <td key={at} class={role ? "used" : ""}>
                    <bdi>{cells[at]}</bdi>
                    {meant && meant !== cells[at] && <small>{meant}</small>}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
