import { computed } from "@preact/signals";
import type { Problem } from "@sfvs/core";
import type { Scene, SceneOptions } from "@sfvs/draw/editing";
import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { solution } from "../state/answer.js";
import { highlight } from "../state/highlight.js";
import { rule } from "../state/history.js";
import { showError } from "../state/message.js";
import { type Selection, selection } from "../state/selection.js";
import { theme } from "../state/theme.js";
import { sameId } from "../work/work.js";
import { Queue } from "../workers/queue.js";
import type { Sitter } from "../workers/worker.js";

const WIDTH = { least: 280, most: 4000 };

/** A picture, and the problem whose vertex numbers it uses. */
export interface Drawing extends Scene {
  readonly problem: Problem;
}

export interface Request extends Sitter {
  readonly options: SceneOptions;
  /** How many times wider than its holder. */
  readonly magnified?: number;
  readonly drawn?: (scene: Scene) => void;
}

const plan = computed(() => rule.value.plan);

/** What is removed, for any model of the same vertices. */
export const removal = computed((): Sitter["answer"] => ({ removed: solution.value?.removed }));

/** All of the answer that the instance's own picture shows. */
export const wholeAnswer = computed((): Sitter["answer"] => {
  const { removed, removedEdges, order, lanes } = solution.value ?? {};
  return { removed, removedEdges, order, lanes: plan.value ? lanes : undefined };
});

/** What each worker holds, so that a large problem is not copied again for every step of a zoom. */
const sitters = new WeakMap<object, Sitter>();

/**
 * Draws in a worker, with the page's highlight and theme, at the width of `holder`. `request` is called again
 * whenever one of those or of `inputs` changes.
 */
export function useDrawing(
  holder: RefObject<HTMLElement | null>,
  request: () => Request | undefined,
  inputs: readonly unknown[],
): { drawing?: Drawing; busy: boolean } {
  const queue = useMemo(() => new Queue(), []);
  const [room, setRoom] = useState(0);
  const [drawn, setDrawn] = useState<{ drawing?: Drawing; marks?: SceneOptions }>({});
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setRoom(Math.max(WIDTH.least, Math.floor(contentRect.width))),
    );
    if (holder.current) observer.observe(holder.current);
    return () => {
      observer.disconnect();
      queue.stop();
    };
  }, []);
  const marks = useMemo(
    () => ({ theme: theme.value, highlight: highlight.value }),
    [room, theme.value, highlight.value, ...inputs],
  );
  useEffect(() => {
    const asked = room > 0 ? request() : undefined;
    if (!asked) {
      queue.stop();
      if (room > 0) setDrawn({ marks });
      return;
    }
    const { problem, answer, options, magnified = 1 } = asked;
    const width = Math.min(WIDTH.most, Math.floor(room * magnified));
    queue.submit({
      run(tasks) {
        const held = sitters.get(tasks);
        sitters.set(tasks, { problem, answer });
        const isHeld = held?.problem === problem && held.answer === answer;
        return tasks.scene(isHeld ? undefined : { problem, answer }, { width, ...marks, ...options });
      },
      done(scene) {
        asked.drawn?.(scene);
        setDrawn({ marks, drawing: { ...scene, problem } });
      },
      failed(error) {
        showError(error);
        setDrawn({ marks });
      },
    });
  }, [marks]);
  return { drawing: drawn.drawing, busy: drawn.marks !== marks };
}

/** The vertex or edge of a drawing that `target` is part of. */
export function selectionAt({ problem: { ids } }: Drawing, target: EventTarget | null): Selection {
  const mark = target instanceof Element ? target.closest<SVGElement>("[data-vertex], [data-edge]") : null;
  const [a, b] = (mark?.dataset.vertex ?? mark?.dataset.edge)?.split(" ").map((v) => ids[Number(v)]) ?? [];
  return b === undefined ? { id: a } : { edge: [a, b] };
}

/** Puts a drawing in `holder`, and gives the selected mark the class `selected`. */
export function useShown(holder: RefObject<HTMLElement | null>, drawing: Drawing | undefined): void {
  const { id, edge } = selection.value;
  useLayoutEffect(() => {
    // The picture is markup from @sfvs/draw, which escapes every text of the user's.
    if (holder.current) holder.current.innerHTML = drawing?.svg ?? "";
  }, [drawing?.svg]);
  useLayoutEffect(() => {
    if (!drawing) return;
    const wanted = edge ?? (id === undefined ? [] : [id]);
    for (const mark of holder.current?.querySelectorAll("[data-vertex], [data-edge]") ?? []) {
      const own = selectionAt(drawing, mark);
      const ids = own.edge ?? [own.id ?? ""];
      mark.classList.toggle(
        "selected",
        ids.length === wanted.length && ids.every((each, i) => sameId(each, wanted[i])),
      );
    }
  }, [drawing, id, edge]);
}
