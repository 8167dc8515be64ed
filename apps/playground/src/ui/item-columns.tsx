import { formatValue } from "@sfvs/draw/editing";
import type { ComponentChildren } from "preact";
import { groupNames, groupOf, positionColumns } from "../models/positions.js";
import { select } from "../state/selection.js";
import { edgeAt } from "../work/edits.js";
import type { Fates } from "../work/fates.js";
import { fieldName, number } from "../work/words.js";
import type { Work } from "../work/work.js";
import { IdButton } from "./id-list.js";

const MOST_IN_REASON = 3;

export interface Column {
  readonly name: string;
  readonly class?: string;
  cell(item: number): ComponentChildren;
}

/** The things that may be removed, as the list shows them. */
export interface Items {
  readonly count: number;
  readonly columns: readonly Column[];
  /** What a search looks in. */
  text(item: number): string;
}

function roleColumn(fates: Fates | undefined, fixed: Uint8Array, terminal?: Uint8Array): Column {
  return {
    name: "Role",
    class: "roles",
    cell: (item) => (
      <>
        {terminal?.[item] === 1 && <span class="terminal">terminal </span>}
        {fixed[item] === 1 && <span>fixed </span>}
        {fates?.removed[item] === 1 && <span class="removed">removed</span>}
      </>
    ),
  };
}

function reasonColumn(fates: Fates | undefined): Column {
  return {
    name: "Conflicts with",
    class: "reason",
    cell(item) {
      const ids = fates?.reason(item) ?? [];
      return <bdi>{ids.slice(0, MOST_IN_REASON).join(", ") + (ids.length > MOST_IN_REASON ? ", …" : "")}</bdi>;
    },
  };
}

const figure = (name: string, cell: Column["cell"]): Column => ({ name, class: "figure", cell });

export function itemsOf(work: Work, fates: Fates | undefined): Items {
  const { problem, axis, rule } = work;
  if (rule.remove === "edges" && "edgeWeight" in problem) {
    const edgeButton = (e: number) => {
      const edge = edgeAt(problem, e);
      return (
        <button type="button" class="id edge" onClick={() => select({ edge })}>
          <span>
            <bdi>{String(edge[0])}</bdi> → <bdi>{String(edge[1])}</bdi>
          </span>
        </button>
      );
    };
    return {
      count: problem.edgeWeight.length,
      text: (e) => edgeAt(problem, e).join(" → "),
      columns: [
        { name: "From → to", cell: edgeButton },
        figure("Weight", (e) => number(problem.edgeWeight[e])),
        roleColumn(fates, problem.edgeFixed),
        figure("Cycle length", (e) => fates?.reason(e)?.length || ""),
      ],
    };
  }
  const columns: (Column | false | undefined)[] = [
    { name: "Id", cell: (v) => <IdButton id={problem.ids[v]} /> },
    groupNames(problem).length > 0 && {
      name: "Group",
      class: "reason",
      cell: (v) => <bdi>{String(groupOf(problem, v))}</bdi>,
    },
    ...positionColumns(problem).map(([field, values]) =>
      figure(fieldName(work, field), (v) => formatValue(values[v], axis)),
    ),
    figure("Weight", (v) => number(problem.weight[v])),
    rule.plan && figure("Lane", (v) => fates?.lane[v] || ""),
    roleColumn(fates, problem.fixed, problem.terminal.includes(0) ? problem.terminal : undefined),
    reasonColumn(fates),
  ];
  return {
    count: problem.ids.length,
    text: (v) => String(problem.ids[v]),
    columns: columns.filter((column) => !!column),
  };
}
