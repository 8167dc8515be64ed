import { computed } from "@preact/signals";
import type { DrawOptions } from "@sfvs/draw";
import { isAboutOverlap } from "../work/rule.js";
import { fates, shownResult } from "./answer.js";
import { CLASS_NAMES, recognition } from "./classes.js";
import { problem, rule } from "./history.js";
import { selected, selectedEdge, selection } from "./selection.js";

/** The number of the selected vertex or edge, if that is the kind of thing that is removed. */
export const selectedItem = computed(() => (rule.value.remove === "edges" ? selectedEdge.value : selected.value));

/** The kept vertices with which the selected item would break the rule, if it is removed. */
export const reason = computed(() =>
  selectedItem.value === undefined ? undefined : fates.value?.reason(selectedItem.value),
);

export const aboutOverlap = computed(() => isAboutOverlap(problem.value, rule.value));

export const highlight = computed((): DrawOptions["highlight"] => {
  const { graphClass, id, edge } = selection.value;
  const obstruction = graphClass && recognition.value?.classes[graphClass]?.obstruction;
  if (obstruction) return { vertices: obstruction.vertices, label: `Not ${CLASS_NAMES[graphClass].toLowerCase()}` };
  const cycle = shownResult.value?.cycle;
  if (cycle) return { vertices: cycle, label: aboutOverlap.value ? "Fixed, and too many" : "A cycle that is fixed" };
  if (!reason.value?.length) return undefined;
  const name = edge ? edge.join(" → ") : id;
  return {
    vertices: id === undefined ? reason.value : [id, ...reason.value],
    label: aboutOverlap.value ? `The overlap that removing ${name} ends` : `A cycle that removing ${name} breaks`,
  };
});
