import { ATTRIBUTE_OPTIONS } from "../../options.js";
import type { Claim, Descriptor, Head } from "../descriptor.js";
import { tableFormat } from "../table-format.js";
import { bedClaim, bedTable } from "./reader.js";

const CLAIMS: Record<string, Claim> = {
  declared: { evidence: "declaration", why: "it has a track line or the header of BED" },
  named: { evidence: "values", why: "its lines are a chromosome and two positions" },
  shaped: { evidence: "pattern", why: "its lines are a sequence and two rising positions" },
};

export const bed: Descriptor<"bed"> = tableFormat({
  name: "bed",
  title: "BED",
  endings: ["bed", ...[3, 4, 5, 6, 8, 9, 12].map((columns) => `bed${columns}`)],
  options: [...ATTRIBUTE_OPTIONS, "start", "end", "period", "endpoints", "group", "decimal", "skipInvalid"],
  claim,
  table: async (content) => bedTable(content, await content.head()),
});

function claim({ text, ending, named, options }: Head): Claim | undefined {
  if (/^bed\d+$/.test(ending)) return { evidence: "ending", why: `its name ends in .${ending}` };
  return options.delimiter === undefined && named !== "edges" ? CLAIMS[bedClaim(text) ?? ""] : undefined;
}
