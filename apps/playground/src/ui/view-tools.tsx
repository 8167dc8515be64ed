import { useMemo } from "preact/hooks";
import { groupNames } from "../models/positions.js";
import { problem } from "../state/history.js";
import { extent, look, MOST_MAGNIFIED, onlyGroup, pan, view, zoom } from "../state/view.js";

/** A group beyond these is reached by finding one of its rows in the list. */
const MOST_LISTED = 2000;
export const ZOOM_STEP = 2.5;
export const PAN_STEP = 0.6;

export function GroupChoice() {
  const names = groupNames(problem.value);
  const listed = useMemo(
    () =>
      names
        .slice(0, MOST_LISTED)
        .map(String)
        .sort(new Intl.Collator("en", { numeric: true }).compare),
    [names],
  );
  if (names.length < 2) return null;
  const only = onlyGroup.value?.toString();
  const choices = only === undefined || listed.includes(only) ? listed : [only, ...listed];
  return (
    <select
      aria-label="Group to show"
      value={only === undefined ? -1 : choices.indexOf(only)}
      onChange={(event) => look({ only: choices[Number(event.currentTarget.value)], range: undefined })}
    >
      <option value={-1}>All groups</option>
      {choices.map((name, at) => (
        <option key={name} value={at}>
          {name}
        </option>
      ))}
    </select>
  );
}

export function ZoomButtons() {
  const { range, magnified = 1 } = view.value;
  const isWhole = !range && magnified === 1;
  const button = (name: string, sign: string, disabled: boolean, action: () => void) => (
    <button type="button" aria-label={name} title={name} disabled={disabled} onClick={action}>
      {sign}
    </button>
  );
  return (
    <span class="zoom">
      {extent.value && button("Pan back", "‹", isWhole, () => pan(-PAN_STEP))}
      {button("Zoom out", "−", isWhole, () => zoom(1 / ZOOM_STEP))}
      {button("Zoom in", "+", magnified >= MOST_MAGNIFIED, () => zoom(ZOOM_STEP))}
      {extent.value && button("Pan on", "›", isWhole, () => pan(PAN_STEP))}
      {button("Show all", "All", isWhole, () => look({ range: undefined, magnified: undefined }))}
    </span>
  );
}
