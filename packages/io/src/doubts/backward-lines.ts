import type { Notice } from "@sfvs/core";
import { counted } from "../messages/wording.js";

/**
 * Between two circles, a plain number says how far a line winds. Where most lines run forwards and some run more than
 * half a turn backwards, those are likelier trips past midnight.
 */
export function backwardLines(top: Float64Array, bottom: Float64Array, period: number): Notice[] {
  const isWithin = (value: number): boolean => value >= 0 && value <= period;
  if (!top.every(isWithin) || !bottom.every(isWithin)) return [];
  const far = top.filter((from, v) => from - bottom[v] > period / 2).length;
  const forwards = top.filter((from, v) => bottom[v] >= from).length;
  if (far === 0 || forwards < 4 * (top.length - forwards - far) || forwards === 0) return [];
  const advice = `For a trip past the end of the period, add ${period} to its bottom, or write clock times such as 23:30.`;
  return [{ text: `Took ${counted(far, "line")} to run backwards, by more than half the period. ${advice}` }];
}
