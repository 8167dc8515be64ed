import { printBatch } from "../batch/run.js";
import { timedFromStart } from "../calls/solve.js";
import { callRecognize } from "../calls/survey.js";
import type { Flags } from "../flags/types.js";
import { openInput } from "../input.js";
import { describeReading } from "../report/reading.js";
import { describeRecognition } from "../report/recognition.js";
import { printLines, warnNotices } from "../system/streams.js";

export async function recognizeCommand(path: string, flags: Flags): Promise<void> {
  const opened = await openInput(path, flags, { unwrap: !flags.json });
  if ("batch" in opened) return printBatch({ goal: "recognize" }, opened.batch, flags);
  const calledAt = performance.now();
  const recognition = timedFromStart(await callRecognize(opened.reading.problem, flags), calledAt);
  warnNotices(recognition.notices);
  const lines = flags.json
    ? [JSON.stringify(recognition)]
    : [
        ...(flags.quiet ? [] : [...describeReading(opened.name, opened.reading, flags), ""]),
        ...describeRecognition(recognition),
      ];
  await printLines(lines);
}
