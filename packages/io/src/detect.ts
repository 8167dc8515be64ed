import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { type Claim, type Claimant, EVIDENCE, type Head } from "./formats/descriptor.js";
import { DESCRIPTORS, descriptorOf, endingOf, FORMATS, type Format, formatOfName } from "./formats/index.js";
import { opensWithLongJsonLine } from "./formats/json/format.js";
import type { Content } from "./source/content.js";
import type { ReadOptions } from "./types.js";

const LINES_SAMPLED = 400;
const LONGEST_SAMPLE = 2 ** 16;

export interface Detection {
  readonly format: Format;
  /** The evidence, to follow "since". */
  readonly why: string;
}

/**
 * The format of an input: the one that the options name, or else the one with the strongest claim. It waits for no more
 * of a batch than its first two lines.
 *
 * @throws InputError if no format claims the input, or two do equally.
 */
export async function detect(content: Content, options: ReadOptions): Promise<Detection> {
  if (options.format !== undefined) return given(options.format, content.zip);
  if (content.zip) return strongest(headOf("", content, options));
  const named = formatOfName(options.name);
  if (named && descriptorOf(named).batch) return { format: named, why: endingClaim(endingOf(options.name)) };
  const opening = headOf(await content.head(hasTwoLines), content, options);
  const [early] = DESCRIPTORS.some(({ batch, claim }) => batch && claim?.(opening))
    ? leaders(DESCRIPTORS, opening)
    : [];
  if (early?.claimant.batch) return { format: early.claimant.name, why: early.why };
  const head = headOf(await content.head(), content, options);
  if (head.text === "" && head.isWhole) throw new InputError("The input is empty.");
  const found = strongest(head);
  const isBatch = found.format === "json" && (await opensWithLongJsonLine(content, head.text));
  return isBatch ? { format: "jsonl", why: "its first two lines are JSON objects" } : found;
}

function given(format: Format, zip: boolean): Detection {
  if (!FORMATS.includes(format)) {
    throw new InputError(`There is no format ${quote(format)}.`, { hint: `Choose from ${FORMATS.join(", ")}.` });
  }
  if (zip === (format === "xlsx")) return { format, why: "it was named" };
  throw new InputError(`The input is ${zip ? "a zip archive, such as .xlsx is," : "text,"} and not ${format}.`, {
    waysOut: [{ options: { format: false }, purpose: "to have the format found" }],
  });
}

function hasTwoLines(text: string): boolean {
  return /^[^\r\n]+[\r\n]\s*\S[^\r\n]*[\r\n]/.test(text.trimStart());
}

function headOf(raw: string, content: Content, options: ReadOptions): Head {
  const lines = raw
    .trimEnd()
    .split(/\r\n?|\n/, LINES_SAMPLED + 1)
    .map((line) => line.slice(0, LONGEST_SAMPLE));
  const isWhole = content.isHeadWhole && lines.length <= LINES_SAMPLED;
  if (lines.length > LINES_SAMPLED || (!isWhole && lines.length > 1 && !/[\r\n]$/.test(raw))) lines.pop();
  const { name } = options;
  const text = raw.trimStart();
  return { text, lines, isWhole, zip: content.zip, ending: endingOf(name), named: formatOfName(name), options };
}

function endingClaim(ending: string): string {
  return `its name ends in .${ending}`;
}

/** The claimants with the strongest evidence. */
function leaders<T extends Claimant>(claimants: readonly T[], head: Head): (Claim & { claimant: T })[] {
  const strength = ({ evidence }: Claim): number => EVIDENCE.indexOf(evidence);
  const claims = claimants.flatMap((claimant) => {
    const { endings, endingEvidence = "ending" } = claimant;
    const byName =
      endingEvidence !== "none" && endings.includes(head.ending)
        ? [{ evidence: endingEvidence, why: endingClaim(head.ending) }]
        : [];
    const [best] = [...byName, claimant.claim?.(head) ?? []].flat().sort((a, b) => strength(b) - strength(a));
    return best ? [{ ...best, claimant }] : [];
  });
  const most = Math.max(...claims.map(strength));
  return claims.filter((claim) => strength(claim) === most);
}

function strongest(head: Head): Detection {
  const found = leaders(DESCRIPTORS, head);
  if (found.length === 1) return { format: found[0].claimant.name, why: found[0].why };
  if (found.length === 0) {
    throw new InputError("The format of the input cannot be told.", {
      hint: `The formats are ${FORMATS.join(", ")}.`,
      waysOut: [{ options: { format: null }, purpose: "to name it" }],
    });
  }
  throw new InputError(
    `The input may be ${found.map(({ claimant, why }) => `${claimant.title}, since ${why}`).join("; or ")}.`,
    {
      waysOut: found.map(({ claimant }) => ({ options: { format: claimant.name }, purpose: `for ${claimant.title}` })),
    },
  );
}
