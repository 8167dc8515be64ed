import { BARE_OPTIONS } from "../../graph/options.js";
import type { Claim, Descriptor, Head } from "../descriptor.js";
import { blankSeparatedRows, isRagged } from "../edges/format.js";

export const metis: Descriptor<"metis"> = {
  name: "metis",
  title: "METIS",
  endings: ["metis", "chaco"],
  options: BARE_OPTIONS,
  // It may turn out to be an edge list.
  hasRows: true,
  claim,
  read: async (content, options) => (await import("../edges/or-metis.js")).readList("metis", content, options),
};

function claim(head: Head): Claim | undefined {
  const rows = head.named === undefined ? blankSeparatedRows(head) : [];
  const fits = isRagged(rows) && ((rows[0].length >= 2 && rows[0].length <= 4) || head.ending === "graph");
  return fits ? { evidence: "shape", why: "it has two counts above lists of numbers" } : undefined;
}
