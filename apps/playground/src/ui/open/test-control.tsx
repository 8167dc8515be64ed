import { useId } from "preact/hooks";
import { trial } from "../../state/import.js";

const RELATIONS = {
  "": "says yes",
  "=": "is",
  "!=": "is not",
  ">": "is above",
  ">=": "is at least",
  "<": "is below",
  "<=": "is at most",
};
const TEST = /^(.*?)(?:(!=|=|>=?|<=?)(.*))?$/s;

interface Props {
  readonly label: string;
  /** What holds without a test. */
  readonly empty?: string;
  readonly test: string;
  readonly onChange: (test: string) => void;
}

/** A test such as `room=A,B`, put together from a column, a relation and the values that the column has. */
export function TestControl({ label, empty, test, onChange }: Props) {
  const id = useId();
  const { columns = [], values = [] } = trial.value ?? {};
  const [, column, relation = "", operand = ""] = TEST.exec(test) as RegExpExecArray;
  const placeOf = (name: string): number => columns.findIndex((each) => each.name === name);
  const offered = values[placeOf(column)] ?? [];
  const picked = offered.includes(operand) ? [operand] : operand.split(",").filter(Boolean);
  const pickColumn = (name: string): void => {
    const { kind = "flag" } = columns[placeOf(name)] ?? {};
    const isFlag = kind === "flag" || kind === "empty";
    onChange(
      isFlag ? name : `${name}${kind === "text" || kind === "weekday" ? "=" : ">="}${values[placeOf(name)][0] ?? ""}`,
    );
  };
  const toggle = (value: string): void =>
    onChange(
      column + relation + (picked.includes(value) ? picked.filter((each) => each !== value) : [...picked, value]),
    );
  return (
    <div class={`field ${column && "test"}`}>
      <span>
        <label for={id}>{label}</label>
      </span>
      <div class="parts">
        <select id={id} value={column} onChange={(event) => pickColumn(event.currentTarget.value)}>
          <option value="">{empty}</option>
          {columns.map(({ name }) => (
            <option key={name} value={name}>
              {name}
            </option>
          ))}
        </select>
        {column && (
          <select
            aria-label={`${label}: relation`}
            value={relation}
            onChange={({ currentTarget: { value } }) =>
              onChange(column + value + (value && (operand || (offered[0] ?? ""))))
            }
          >
            {Object.entries(RELATIONS).map(([sign, words]) => (
              <option key={sign} value={sign}>
                {words}
              </option>
            ))}
          </select>
        )}
        {relation && (
          <input
            aria-label={`${label}: value`}
            value={operand}
            onInput={(event) => onChange(column + relation + event.currentTarget.value)}
          />
        )}
      </div>
      {(relation === "=" || relation === "!=") && (
        <fieldset class="ids" aria-label={`${label}: values to pick`}>
          {offered.map((value) => (
            <button
              key={value}
              type="button"
              class="id"
              aria-pressed={picked.includes(value)}
              onClick={() => toggle(value)}
            >
              <bdi>{value}</bdi>
            </button>
          ))}
        </fieldset>
      )}
    </div>
  );
}
