import type { Notice } from "@sfvs/core";
import { meantAs, quote } from "@sfvs/core/toolkit";
import type { ReadOptions } from "../types.js";

const KNOWN: Record<keyof ReadOptions, 1> = {
  name: 1,
  format: 1,
  encoding: 1,
  delimiter: 1,
  decimal: 1,
  sheet: 1,
  noHeader: 1,
  where: 1,
  start: 1,
  end: 1,
  date: 1,
  startDate: 1,
  endDate: 1,
  openEnds: 1,
  swapEnds: 1,
  between: 1,
  period: 1,
  top: 1,
  bottom: 1,
  source: 1,
  target: 1,
  vertices: 1,
  endpoints: 1,
  dateOrder: 1,
  group: 1,
  id: 1,
  weight: 1,
  terminal: 1,
  fixed: 1,
  terminals: 1,
  skipInvalid: 1,
  capacity: 1,
  gap: 1,
  directed: 1,
  remove: 1,
  folders: 1,
  undirected: 1,
  multigraph: 1,
  keepRows: 1,
  wording: 1,
  signal: 1,
};

/** Unknown options that are nearly known ones, such as `weigth` or `skip_invalid`. Others may be meant for `solve`. */
export function slipsInOptions(options: ReadOptions): Notice[] {
  return Object.entries(options).flatMap(([key, value]) => {
    const meant = key in KNOWN || value === undefined ? undefined : meantAs(key, Object.keys(KNOWN));
    return meant ? [{ text: `Ignored the option ${quote(key)}. Call it "${meant}".` }] : [];
  });
}
