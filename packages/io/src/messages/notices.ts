import { type Wording, wordNotice } from "@sfvs/core";
import type { Reading } from "../types.js";

/** Joins a reader's notices with those of its problem, so that each list has them all: as data, and in words. */
export function worded(reading: Reading, wording: Wording | undefined): Reading {
  const { problem, notices: own = [] } = reading;
  if (own.length === 0 && problem.notices.length === 0) return reading.notices ? reading : { ...reading, notices: own };
  const notices = [...own, ...problem.notices.map((text) => ({ text }))];
  return { ...reading, notices, problem: { ...problem, notices: notices.map((each) => wordNotice(each, wording)) } };
}
