import { generateProblem } from "@sfvs/generate";
import type { Flags } from "../flags/types.js";
import { OutputFile } from "../system/output-file.js";
import { chunksOf, targetFormat } from "../target.js";

export async function generateCommand(spec: string, flags: Flags): Promise<void> {
  const file = new OutputFile("-o", flags.output ?? "-", []);
  const format = targetFormat(flags);
  await file.write(chunksOf(generateProblem(spec), format));
}
