// The parts on which @sfvs/solver-circular-arc is built.

export { type Line, markSources, type TracedLine } from "./line/line.js";
export { lineOf } from "./line/rank.js";
export { heaviestSet } from "./tuned/heaviest.js";
export { type Survey, type SurveyOptions, survey } from "./tuned/survey.js";
