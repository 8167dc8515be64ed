import { useLayoutEffect, useRef } from "preact/hooks";
import type { Axis } from "../work/work.js";

interface FieldProps<T> {
  readonly label: string;
  readonly value: T;
  readonly onCommit: (value: T) => void;
}

interface InputProps {
  readonly label: string;
  readonly type: string;
  readonly step?: string;
  readonly min?: number;
  readonly placeholder?: string;
  readonly show: (input: HTMLInputElement) => void;
  readonly commit: (input: HTMLInputElement) => void;
}

/**
 * An input that commits on Enter and on leaving it, and then shows the instance's value again. Committing on each
 * change would refuse a time that is only half typed.
 */
function CommittingInput({ label, type, step, min, placeholder, show, commit }: InputProps) {
  const input = useRef<HTMLInputElement>(null);
  const touched = useRef(false);
  useLayoutEffect(() => {
    if (input.current && !touched.current) show(input.current);
  });
  const finish = (): void => {
    if (!touched.current || !input.current) return;
    touched.current = false;
    commit(input.current);
    show(input.current);
  };
  const touch = (): void => {
    touched.current = true;
  };
  return (
    <label class="field">
      <span>{label}</span>
      <input
        ref={input}
        {...({ type, step, min, placeholder } as object)}
        onInput={touch}
        onChange={type === "number" ? finish : undefined}
        onBlur={finish}
        onKeyDown={({ key }) => key === "Enter" && finish()}
      />
    </label>
  );
}

export function TextField({ label, value, onCommit }: FieldProps<string>) {
  const show = (input: HTMLInputElement): void => {
    input.value = value;
  };
  return (
    <CommittingInput
      label={label}
      type="text"
      show={show}
      commit={(input) => input.value !== value && onCommit(input.value)}
    />
  );
}

/** An empty field is NaN. */
export function NumberField({
  label,
  value,
  onCommit,
  count,
  empty,
}: FieldProps<number> & { count?: boolean; empty?: string }) {
  const show = (input: HTMLInputElement): void => {
    input.valueAsNumber = value;
  };
  return (
    <CommittingInput
      label={label}
      type="number"
      step={count ? "1" : "any"}
      min={count ? 1 : undefined}
      placeholder={empty}
      show={show}
      commit={(input) => onCommit(input.valueAsNumber)}
    />
  );
}

export function Check({ label, value, onCommit }: FieldProps<boolean>) {
  return (
    <label class="check">
      <input type="checkbox" checked={value} onChange={(event) => onCommit(event.currentTarget.checked)} />
      {label}
    </label>
  );
}

const DAY = 86_400;

/**
 * The browser's own input for a place on the axis, which spares the page all parsing. Times are in UTC, as the
 * library's are. A clock time gets a field for its day, if the values `span` more than one.
 */
export function PositionField({
  label,
  value,
  onCommit,
  axis,
  span = 0,
}: FieldProps<number> & { axis: Axis; span?: number }) {
  if (axis === "number") return <NumberField label={label} value={value} onCommit={onCommit} />;
  const type = axis === "clock" ? "time" : axis === "date" && value % DAY === 0 ? "date" : "datetime-local";
  const midnight = axis === "clock" ? Math.floor(value / DAY) * DAY : 0;
  const show = (input: HTMLInputElement): void => {
    input.valueAsNumber = 1000 * (value - midnight);
  };
  return (
    <>
      <CommittingInput
        label={label}
        type={type}
        show={show}
        commit={(input) => onCommit(midnight + input.valueAsNumber / 1000)}
      />
      {axis === "clock" && (midnight !== 0 || span > DAY) && (
        <NumberField
          label={`${label}, days later`}
          value={midnight / DAY}
          onCommit={(days) => onCommit(value - midnight + days * DAY)}
        />
      )}
    </>
  );
}
