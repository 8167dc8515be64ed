import type { Budget, Steps } from "@sfvs/core/toolkit";
import { heaviestSet } from "@sfvs/solver-interval/sweep";
import { leastCostFlow } from "./methods/flow.js";
import { loneTerminals } from "./methods/lone-terminals.js";
import { mixedSweep } from "./methods/mixed-sweep.js";
import { entryCount, fitsRelaxation } from "./prices/overlaps.js";
import { inWholeUnits } from "./prices/units.js";
import { solveByWindows } from "./prices/windows.js";
import { fitsProgram } from "./program/formulation.js";
import type { Highs } from "./program/highs.js";
import { improveByProgram } from "./program/improve.js";
import { type Part, partOf, partsOf } from "./rows/parts.js";
import { type Answer, answerOf, bestOf, isHeldThroughout, isProved, type Rows } from "./rows/rows.js";

/** Pieces of up to this many rows are solved several at a time: by the sweep or the flow. */
const SMALL_MIXED = 24;
const SMALL_HELD = 512;
/** A part may take this many times its share of the time that is left, since most need far less than theirs. */
const TIME_SHARES = 3;
/** The sweep may do this much work for each entry of the relaxation, which is about what prices would take. */
const WORK_PER_ENTRY = 120;
/** Its work for each row where prices have left a gap, and where they do not fit in memory: about 3 ms and 30 ms. */
const SECOND_TRY = 100_000;
const ONLY_TRY = 1_000_000;

/**
 * The best set of a kernel's line, or a good one at a limit. Every part first gets the quick method that suits it.
 * With `highs`, those that are left unproved then get prices, and at last the integer program.
 */
export function* solveLine(line: Rows, budget: Budget, highs?: Highs): Steps<Answer> {
  const n = line.first.length;
  if (line.capacity === 1) return answerOf(line, loneTerminals(line));
  const held = isHeldThroughout(line);
  const kept = new Uint8Array(n);
  const open: { part: Part; answer: Answer }[] = [];
  let settled = 0;
  let bound = 0;
  for (const piece of partsOf(line, held ? SMALL_HELD : SMALL_MIXED)) {
    // Each part does a little work whatever the time, and that adds up. So once it is over, the rest is one part.
    const part = budget.expired ? partOf(line, piece.offset, n) : piece;
    const size = part.first.length;
    const share = held ? 1 : Math.min(1, (TIME_SHARES * size) / (n - part.offset));
    const own = budget.part(share, ({ lowerBound, fraction = 0 }) => ({
      lowerBound: bound + lowerBound,
      fraction: (part.offset + fraction * size) / n,
    }));
    const answer = yield* solvePart(part, own, held);
    kept.set(answer.kept, part.offset);
    bound += answer.bound;
    if (isProved(answer)) settled += answer.loss;
    else open.push({ part, answer });
    if (part !== piece) break;
    budget.report({ lowerBound: bound, fraction: (part.offset + size) / n });
    yield;
  }
  if (open.length === 0) return answerOf(line, kept);

  // The small ones go first, and leave their spare time to the large.
  open.sort((a, b) => a.part.first.length - b.part.first.length);
  let rowsLeft = open.reduce((sum, { part }) => sum + part.first.length, 0);
  let loss = open.reduce((sum, { answer }) => sum + answer.loss, settled);
  for (const entry of open) {
    if (!highs || budget.expired) break;
    const { part, answer } = entry;
    const own = budget.part(Math.min(1, (TIME_SHARES * part.first.length) / rowsLeft), (report) => ({
      weight: loss - answer.loss + (report.weight ?? answer.loss),
      lowerBound: bound + Math.max(0, report.lowerBound - answer.bound),
    }));
    entry.answer = yield* prove(part, answer, own, highs);
    kept.set(entry.answer.kept, part.offset);
    rowsLeft -= part.first.length;
    loss += entry.answer.loss - answer.loss;
    bound += entry.answer.bound - answer.bound;
  }
  if (open.every(({ answer }) => isProved(answer))) return answerOf(line, kept);
  return answerOf(
    line,
    kept,
    open.reduce((sum, { answer }) => sum + answer.bound, settled),
  );
}

function* solvePart(part: Part, budget: Budget, held: boolean): Steps<Answer> {
  if (held || isHeldThroughout(part)) return yield* leastCostFlow(part, budget);
  const swept = part.capacity === 2 && (yield* heaviestSet(part, budget));
  if (swept) return answerOf(part, swept.kept, swept.lowerBound);
  if (!fitsRelaxation(part, budget)) return yield* mixedSweep(part, budget, { allowance: ONLY_TRY, guess: true });
  return yield* mixedSweep(part, budget, { allowance: (WORK_PER_ENTRY * entryCount(part)) / part.first.length });
}

/** Goes on with a part that its quick method left unproved. */
function* prove(part: Part, answer: Answer, budget: Budget, highs: Highs): Steps<Answer> {
  if (isHeldThroughout(part)) return bestOf(answer, yield* leastCostFlow(part, budget));
  if (!fitsRelaxation(part, budget)) return answer;
  const halfTime = budget.part(0.5);
  const priced = yield* inWholeUnits(part, answer, budget, (line, start, own) =>
    solveByWindows(line, start, own, (window, best, rest) => finish(window, best, rest, highs)),
  );
  // Only the sweep proves weights that had to be rounded, and it is slower than prices were.
  return halfTime.expired ? priced : yield* sweptAgain(part, priced, budget);
}

/** For a window on which the search by prices has given up. */
function* finish(window: Rows, answer: Answer, budget: Budget, highs: Highs): Steps<Answer> {
  const swept = yield* sweptAgain(window, answer, budget);
  if (isProved(swept) || budget.expired || !fitsProgram(window, budget)) return swept;
  return yield* improveByProgram(window, swept, budget, highs);
}

function* sweptAgain(line: Rows, answer: Answer, budget: Budget): Steps<Answer> {
  if (isProved(answer) || budget.expired) return answer;
  return bestOf(answer, yield* mixedSweep(line, budget, { allowance: SECOND_TRY }));
}
