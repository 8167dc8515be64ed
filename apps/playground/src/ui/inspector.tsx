import type { Id } from "@sfvs/core";
import type { ComponentChildren } from "preact";
import { modelOf } from "../models/index.js";
import { groupOf, periodOf, positionColumns } from "../models/positions.js";
import { fates } from "../state/answer.js";
import { aboutOverlap, reason, selectedItem } from "../state/highlight.js";
import { editable, editProblem, problem, rule, work } from "../state/history.js";
import {
  changeSelected,
  changeSelectedEdge,
  deleteSelected,
  select,
  selected,
  selectedEdge,
} from "../state/selection.js";
import { extent, zoomTo } from "../state/view.js";
import { edgeAt, listedEdges, withEdge, withoutEdge } from "../work/edits.js";
import { capitalized, fieldName, nounsOf, number } from "../work/words.js";
import { Check, NumberField, PositionField, TextField } from "./fields.js";
import { IdButton, IdList } from "./id-list.js";

const MOST_NEIGHBORS = 30;
const FIXED = "Fixed (never removed)";

/** The selected vertex or edge: what became of it and why, and its fields. */
export function Inspector() {
  const [v, e] = [selected.value, selectedEdge.value];
  const { vertex, edge, item } = nounsOf(work.value);
  const [noun] = e !== undefined ? edge : v !== undefined ? vertex : item;
  return (
    <section class="card inspector" aria-label="Selection">
      <header>
        <h2>Selected {noun}</h2>
        {v !== undefined && extent.value && (
          <button type="button" onClick={() => zoomTo(v)}>
            Zoom to it
          </button>
        )}
        {(v ?? e) !== undefined && (
          <button type="button" disabled={!editable.value} onClick={deleteSelected}>
            Delete
          </button>
        )}
      </header>
      <p class="fate" aria-live="polite">
        {e !== undefined && (
          <Fate>
            <IdButton id={edgeAt(problem.value, e)[0]} /> {"edgeWeight" in problem.value ? "→" : "–"}{" "}
            <IdButton id={edgeAt(problem.value, e)[1]} />
          </Fate>
        )}
        {v !== undefined && (
          <Fate>
            <b>
              <bdi>{String(problem.value.ids[v])}</bdi>
            </b>
          </Fate>
        )}
        {(v ?? e) === undefined && (
          <span class="hint">
            Pick one in a picture or from the list, to edit it. A removed one shows why it has to go.
          </span>
        )}
      </p>
      {v !== undefined && <VertexFields key={v} v={v} />}
      {e !== undefined && <EdgeFields key={e} e={e} />}
    </section>
  );
}

function Fate({ children: name }: { children: ComponentChildren }) {
  const item = selectedItem.value;
  if (!fates.value || item === undefined) return <>{name}</>;
  const { removed, lane, ofEdges } = fates.value;
  if (!removed[item]) {
    return (
      <>
        {name} is kept{rule.value.plan && lane[item] > 0 && `, in lane ${number(lane[item])}`}.
      </>
    );
  }
  const others = reason.value;
  if (!others?.length) {
    const current = problem.value;
    const weight = ofEdges && "edgeWeight" in current ? current.edgeWeight : current.weight;
    return (
      <>
        {name} is removed{others && (weight[item] < 0 ? ", since its weight is negative" : ", since it has a loop")}.
      </>
    );
  }
  const where = problem.value.terminal.includes(0) ? " through a terminal" : "";
  return (
    <>
      {name} is removed. Keeping it would {aboutOverlap.value ? "make too many overlap" : `close this cycle${where}`}:{" "}
      <IdList ids={ofEdges ? others : [problem.value.ids[item], ...others]} />
    </>
  );
}

function VertexFields({ v }: { v: number }) {
  const { problem: current, axis } = work.value;
  const { ordinal, winds } = modelOf(current).geometry ?? {};
  const group = groupOf(current, v);
  return (
    <fieldset class="fields" disabled={!editable.value}>
      <TextField label="Id" value={String(current.ids[v])} onCommit={(id) => changeSelected({ id })} />
      <NumberField label="Weight" value={current.weight[v]} onCommit={(weight) => changeSelected({ weight })} />
      {positionColumns(current).map(([field, values]) => (
        <PositionField
          key={field}
          label={fieldName(work.value, field)}
          axis={ordinal && axis !== "clock" ? "number" : axis}
          span={field === winds ? Infinity : periodOf(current)}
          value={values[v]}
          onCommit={(value) => changeSelected({ [field]: value })}
        />
      ))}
      {group !== undefined && (
        <TextField label="Group" value={String(group)} onCommit={(name) => changeSelected({ group: name })} />
      )}
      <div class="flags">
        <Check
          label="Terminal"
          value={current.terminal[v] === 1}
          onCommit={(terminal) => changeSelected({ terminal })}
        />
        <Check label={FIXED} value={current.fixed[v] === 1} onCommit={(fixed) => changeSelected({ fixed })} />
      </div>
      {"edges" in current && <Edges v={v} />}
    </fieldset>
  );
}

function EdgeFields({ e }: { e: number }) {
  const current = problem.value;
  if (!("edgeWeight" in current)) return null;
  const [from, to] = edgeAt(current, e);
  return (
    <fieldset class="fields" disabled={!editable.value}>
      <NumberField label="Weight" value={current.edgeWeight[e]} onCommit={(weight) => changeSelectedEdge({ weight })} />
      <div class="flags">
        <Check label={FIXED} value={current.edgeFixed[e] === 1} onCommit={(fixed) => changeSelectedEdge({ fixed })} />
        <button type="button" onClick={() => changeSelectedEdge({ source: to, target: from })}>
          Reverse
        </button>
      </div>
    </fieldset>
  );
}

/** The edges at a vertex. Directed ones are listed as they leave it and as they arrive. */
function Edges({ v }: { v: number }) {
  const current = problem.value;
  const directed = "edgeWeight" in current;
  const many = capitalized(nounsOf(work.value).edge[1]);
  const ends = listedEdges(current);
  const [leaving, arriving]: number[][] = [[], []];
  for (let at = ends.indexOf(v); at >= 0; at = ends.indexOf(v, at + 1))
    (directed && at % 2 ? arriving : leaving).push(at);
  const join = (other: Id): boolean => editProblem((before) => withEdge(before, [current.ids[v], other]));
  const list = (heading: string, word: string, places: readonly number[]) =>
    places.length > 0 && (
      <div class="ids neighbors">
        {directed && <p class="hint">{heading}</p>}
        {places.slice(0, MOST_NEIGHBORS).map((at) => {
          const [id, edge] = [current.ids[ends[at ^ 1]], edgeAt(current, at >> 1)];
          return (
            <span key={at} class={fates.value?.ofEdges && fates.value.removed[at >> 1] ? "cut" : ""}>
              {directed && (
                <button
                  type="button"
                  class="id"
                  aria-label={`Select the edge ${word} ${id}`}
                  onClick={() => select({ edge })}
                >
                  {word === "to" ? "→" : "←"}
                </button>
              )}
              <IdButton id={id} />
              <button
                type="button"
                class="id"
                aria-label={`Delete the edge ${word} ${id}`}
                onClick={() => editProblem((before) => withoutEdge(before, edge))}
              >
                ×
              </button>
            </span>
          );
        })}
        {places.length > MOST_NEIGHBORS && `and ${number(places.length - MOST_NEIGHBORS)} more`}
      </div>
    );
  return (
    <>
      <TextField label="Join to (an id)" value="" onCommit={join} />
      {list(`${many} from it`, "to", leaving)}
      {list(`${many} to it`, "from", arriving)}
    </>
  );
}
