import type { Problem } from "@sfvs/core";
import type { Model } from "../subject.js";
import { circularArc } from "./circular-arc.js";
import { circularPermutation } from "./circular-permutation.js";
import { directed } from "./directed.js";
import { graph } from "./graph.js";
import { interval } from "./interval.js";
import { permutation } from "./permutation.js";

const MODELS: { readonly [Kind in Problem["kind"]]: Model<Extract<Problem, { kind: Kind }>> } = {
  graph,
  directed,
  interval,
  "circular-arc": circularArc,
  permutation,
  "circular-permutation": circularPermutation,
};

export const modelOf = (problem: Problem): Model => MODELS[problem.kind];
