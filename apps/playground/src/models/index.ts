import type { Problem } from "@sfvs/core";
import { directed, graph } from "./graphs.js";
import { circularPermutation, permutation } from "./lines.js";
import type { Model } from "./model.js";
import { circularArc, interval } from "./spans.js";

const MODELS: { readonly [Kind in Problem["kind"]]: Model<Extract<Problem, { kind: Kind }>> } = {
  graph,
  directed,
  interval,
  "circular-arc": circularArc,
  permutation,
  "circular-permutation": circularPermutation,
};

export const modelOf = ({ kind }: Pick<Problem, "kind">): Model => MODELS[kind];
