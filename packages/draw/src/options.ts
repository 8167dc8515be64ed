import type { Capacity, Id, Status } from "@sfvs/core";
import type { Frame } from "./frame.js";

/** What `start` and `end` count: `"clock"` is seconds from midnight, `"date"` and `"datetime"` seconds from 1970. */
export type Axis = "number" | "clock" | "date" | "datetime";

/** With `"auto"` the picture follows the viewer's colour scheme, and is light where there is none. */
export type Theme = "light" | "dark" | "auto";

export type Range = readonly [from: number, to: number];

/** A result of `solve` can be spread into these: `draw(instance, { ...result, title })`. */
export interface DrawOptions {
  /** A solution. Without one, the picture shows the instance alone. */
  readonly removed?: readonly Id[];
  /** A solution of a directed graph that removes edges, each as `[from, to]`. */
  readonly removedEdges?: readonly (readonly Id[])[];
  /** What is known of the solution. Without it, the picture says only what is removed. */
  readonly status?: Status;
  /** Stated beside a solution that is `"feasible"`. */
  readonly lowerBound?: number | null;
  /** Why the instance is `"infeasible"`. It is highlighted, unless `highlight` is given. */
  readonly cycle?: readonly Id[];
  /** For a directed graph: the kept vertices in an order that kept edges follow. */
  readonly order?: readonly Id[];
  /** For intervals and arcs: how many may overlap where a terminal is kept. Default: 2. */
  readonly capacity?: Capacity;
  /** For intervals and arcs: how long each goes on counting after its end. */
  readonly gap?: number;
  /** For intervals: a lane from 1 for each kept one. The picture is then that plan. */
  readonly lanes?: readonly { readonly id: Id; readonly lane: number }[];
  /** The stretch of the axis to show. On a circle it may pass the period. For a permutation it is of `top`. */
  readonly range?: Range;
  /** The one group to show. */
  readonly only?: Id;
  /** Vertices to mark, with the edges among them: an obstruction, or a cycle. */
  readonly highlight?: { readonly vertices: readonly Id[]; readonly label?: string };
  /** Two cliques that hold every vertex, to be drawn side by side. */
  readonly sides?: readonly [readonly Id[], readonly Id[]];
  /** Default: `"number"`. */
  readonly axis?: Axis;
  /** What the two orders of a permutation rank by. Default: `["top", "bottom"]`. */
  readonly rails?: readonly [top: string, bottom: string];
  /** With `"imports"`, a directed graph is spoken of as modules and imports. */
  readonly subject?: "imports";
  readonly title?: string;
  /** `"graph"` draws the graph of a geometric model in its place. Default: `"model"`. */
  readonly view?: "model" | "graph";
  /** In pixels, from 280 to 4000. The height follows from the content. Default: 800. */
  readonly width?: number;
  /** Default: `"light"`. */
  readonly theme?: Theme;
}

export interface SceneOptions extends DrawOptions {
  /** Parts of an earlier frame to keep, so that an edit moves only what it must. `panels` holds the axis still. */
  readonly keep?: Partial<Frame>;
}
