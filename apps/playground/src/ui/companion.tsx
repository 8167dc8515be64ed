import { computed } from "@preact/signals";
import type { Problem } from "@sfvs/core";
import { IdIndex } from "@sfvs/core/toolkit";
import type { SceneOptions } from "@sfvs/draw/editing";
import { useEffect, useRef } from "preact/hooks";
import { modelOf } from "../models/index.js";
import { CLASS_NAMES, recognition, recognizing } from "../state/classes.js";
import { problem, rule } from "../state/history.js";
import { select, selection } from "../state/selection.js";
import { restricted } from "../work/edits.js";
import type { ClassName } from "../workers/worker.js";
import { removal, selectionAt, useDrawing, useShown } from "./drawing.js";

interface View {
  readonly title: string;
  readonly problem: Problem;
  readonly options: SceneOptions;
  /** Whether the answer is left out. */
  readonly bare?: boolean;
}

/** The graph of a larger model tells nothing, and the editor needs the room. */
const MOST_UNASKED = 150;
const NO_ANSWER = {};

const chosenClass = computed(() => selection.value.graphClass);

/** A found model may hold mere points. Closed spans between integers meet the same others when made a little longer. */
function widened(model: Problem): Problem {
  if (!("endpoints" in model) || model.endpoints !== "closed") return model;
  const whole = [model.start, model.end].every((values) => values.every(Number.isInteger));
  const fits = whole && (!("period" in model) || Number.isInteger(model.period));
  return fits ? { ...model, end: model.end.map((value) => value + 0.75) } : model;
}

function evidenceView(name: ClassName): View | undefined {
  if (!recognition.value) return undefined;
  const { problem: tested, classes } = recognition.value;
  const { model, sides, obstruction } = classes[name] ?? {};
  if (model) return { title: `${CLASS_NAMES[name]} model`, problem: widened(model), options: {} };
  if (sides && name === "cobipartite") return { title: "Its two cliques", problem: tested, options: { sides } };
  if (!obstruction) return undefined;
  const inside = IdIndex.of(obstruction.vertices);
  return {
    title: `Why it is not ${CLASS_NAMES[name].toLowerCase()}`,
    problem: restricted(tested, (id) => inside.find(id) >= 0),
    options: { view: "graph", highlight: undefined },
    bare: true,
  };
}

const view = computed((): View | undefined => {
  const { kind } = problem.value;
  const chosen = chosenClass.value && chosenClass.value !== kind ? evidenceView(chosenClass.value) : undefined;
  if (chosen) return chosen;
  if (modelOf(problem.value).companion === "graph")
    return { title: "Its graph", problem: problem.value, options: { view: "graph", gap: rule.value.gap } };
  const found = Object.entries(recognition.value?.classes ?? {}).filter(([, { member }]) => member);
  return found.map(([name]) => evidenceView(name as ClassName)).find(Boolean) ?? evidenceView("interval");
});

export const hasCompanion = computed(
  () =>
    modelOf(problem.value).companion !== undefined &&
    (problem.value.ids.length <= MOST_UNASKED || chosenClass.value !== undefined),
);

/** The other side of the instance: the graph of a model, a model of a graph, or the evidence for a class. */
export function Companion() {
  const holder = useRef<HTMLDivElement>(null);
  const shown = view.value;
  const answer = shown?.bare ? NO_ANSWER : removal.value;
  const { drawing, busy } = useDrawing(holder, () => shown && { ...shown, answer }, [shown, answer]);
  useShown(holder, drawing);
  // The button that asks for evidence is at the other end of the page.
  useEffect(() => {
    if (chosenClass.value) holder.current?.parentElement?.scrollIntoView({ block: "nearest" });
  }, [chosenClass.value]);
  return (
    <section class="card companion" aria-label="Other view" aria-busy={busy}>
      <header>
        <h2>{shown?.title ?? "Its model"}</h2>
      </header>
      <div
        ref={holder}
        class="picture"
        onPointerDown={({ target }) => drawing && select(selectionAt(drawing, target))}
      />
      {!shown && (
        <p class="hint">{recognizing.value ? "Looking for a model…" : "No model is known. See the classes below."}</p>
      )}
    </section>
  );
}
