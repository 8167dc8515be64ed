import { FAMILIES, generateProblem } from "@sfvs/generate";
import type { Flags } from "../flags/types.js";
import { OutputFile } from "../system/output-file.js";
import { chunksOf, targetFormat } from "../target.js";

export async function generateCommand(spec: string, flags: Flags): Promise<void> {
  const file = new OutputFile("-o", flags.output ?? "-", []);
  const format = targetFormat(flags);
  await file.write(chunksOf(generateProblem(spec), format));
}

export function familyHelp(): string {
  const specs = FAMILIES.map(
    ({ name, required, optional }) => `  ${name}:${required.join()}${optional.map((key) => `[,${key}]`).join("")}`,
  );
  return `
Families:
${specs.join("\n")}
Each also takes seed, terminals (a share), boost (a factor on terminals' weights),
weights (random, unit, zero or length), fixed (how many, from the first),
stray (that many more edges, if undirected) and as=edges (hide the model).`;
}
