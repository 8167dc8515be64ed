import { useState } from "preact/hooks";
import { modelOf } from "../models/index.js";
import { groupNames } from "../models/positions.js";
import { aboutOverlap } from "../state/highlight.js";
import { changeRule, work } from "../state/history.js";
import { onlyGroup } from "../state/view.js";
import { DEFAULT_CAPACITY } from "../work/rule.js";
import { capitalized, nounsOf, number } from "../work/words.js";
import { NumberField } from "./fields.js";

const UNITS = { minutes: 60, hours: 3600, days: 86_400 };
type Unit = keyof typeof UNITS;

/** The rule in words, and what can be chosen about it. */
export function RuleBar() {
  const { choice } = modelOf(work.value.problem);
  return (
    <fieldset class="rule" aria-label="Rule">
      <p>
        <span class="hint">The rule:</span> {ruleInWords()}
      </p>
      {choice === "capacity" && <Capacity />}
      {choice === "remove" && <Remove />}
    </fieldset>
  );
}

function ruleInWords(): string {
  const { problem, rule, subject } = work.value;
  const everyTerminal = !problem.terminal.includes(0);
  if (!aboutOverlap.value) {
    if (subject === "imports")
      return everyTerminal ? "No import cycle is left." : "No import cycle passes through a terminal.";
    return everyTerminal ? `No ${modelOf(problem).forbids}.` : "No cycle passes through a terminal.";
  }
  const { capacity = DEFAULT_CAPACITY, capacities } = rule;
  const rows = nounsOf(work.value).vertex[1] + (groupNames(problem).length > 1 ? " of a group" : "");
  const where = everyTerminal ? "" : " where a terminal is kept";
  if (capacities?.size) return `No more ${rows} overlap than its capacity${where}.`;
  return capacity === 1 ? `No two ${rows} overlap${where}.` : `At most ${number(capacity)} ${rows} overlap${where}.`;
}

function Capacity() {
  const { problem, rule, axis } = work.value;
  const { capacity, capacities, gap = 0, plan } = rule;
  const { hasLanes } = modelOf(problem);
  const only = onlyGroup.value;
  const [picked, pickUnit] = useState<Unit | undefined>(undefined);
  const unit = picked ?? (axis === "date" ? "days" : "minutes");
  const scale = axis === "number" ? 1 : UNITS[unit];
  const usual = capacities?.size || !hasLanes ? Number.NaN : DEFAULT_CAPACITY;
  const setAll = (value: number): boolean =>
    changeRule({ capacity: Number.isNaN(value) ? undefined : value, capacities: undefined });
  return (
    <>
      <NumberField
        label="Capacity"
        count
        empty={capacities?.size ? "own" : "none"}
        value={capacities?.size ? usual : (capacity ?? usual)}
        onCommit={setAll}
      />
      {only !== undefined && (
        <NumberField
          label="In this group"
          count
          value={capacities?.get(String(only)) ?? capacity ?? DEFAULT_CAPACITY}
          onCommit={(value) => changeRule({ capacities: new Map(capacities).set(String(only), value) })}
        />
      )}
      <span class="parts">
        <NumberField
          label="Gap"
          value={gap / scale}
          onCommit={(value) => changeRule({ gap: value * scale || undefined })}
        />
        {axis !== "number" && (
          <select
            aria-label="Unit of the gap"
            value={unit}
            onChange={({ currentTarget }) => {
              pickUnit(currentTarget.value as Unit);
              if (gap) changeRule({ gap: (gap / scale) * UNITS[currentTarget.value as Unit] });
            }}
          >
            {Object.keys(UNITS).map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        )}
      </span>
      {hasLanes && (
        <label class="check">
          <input
            type="checkbox"
            checked={plan === true}
            onChange={(event) => changeRule({ plan: event.currentTarget.checked })}
          />
          Show lanes
        </label>
      )}
    </>
  );
}

function Remove() {
  const { vertex, edge } = nounsOf(work.value);
  return (
    <label class="field">
      <span>Remove</span>
      <select
        aria-label="Remove"
        value={work.value.rule.remove ?? "vertices"}
        onChange={(event) => changeRule({ remove: event.currentTarget.value === "edges" ? "edges" : undefined })}
      >
        <option value="vertices">{capitalized(vertex[1])}</option>
        <option value="edges">{capitalized(edge[1])}</option>
      </select>
    </label>
  );
}
