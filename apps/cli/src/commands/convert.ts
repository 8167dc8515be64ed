import { InputError } from "@sfvs/core";
import { FORMATS } from "@sfvs/io";
import { batchOutput } from "../batch/run.js";
import type { Flags } from "../flags/types.js";
import { inputPaths, openInput } from "../input.js";
import { OutputFile } from "../system/output-file.js";
import { warnNotices } from "../system/streams.js";
import { chunksOf, isBatchFormat, targetFormat, writerOf } from "../target.js";

const ONE_LINE_FORMATS = FORMATS.filter(isBatchFormat).flatMap((format) => writerOf(format) ?? []);

export async function convertCommand(path: string, flags: Flags): Promise<void> {
  const to = targetFormat(flags);
  const file = new OutputFile("-o", flags.output ?? "-", inputPaths(path, flags));
  const opened = await openInput(path, flags, { unwrap: true });
  if ("reading" in opened) {
    warnNotices(opened.reading.problem.notices);
    return file.write(chunksOf(opened.reading.problem, to));
  }
  if (ONE_LINE_FORMATS.includes(to))
    return file.write(batchOutput({ goal: "convert" }, opened.batch, { ...flags, to }));
  throw new InputError(`The file does not hold exactly one instance, as ${to} must.`, {
    file: opened.name,
    hint: `Convert it to ${ONE_LINE_FORMATS.join(", ")}, which take one to a line.`,
  });
}
