import { InputError, type WayOut } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { type Claim, type Claimant, type Descriptor, EVIDENCE, type Head } from "./formats/descriptor.js";
import { DESCRIPTORS, descriptorOf, endingOf, FORMATS, type Format, formatOfName } from "./formats/index.js";
import { opensWithTwoObjects } from "./formats/json/format.js";
import { REFUSED, type Refused } from "./formats/refused.js";
import { type Content, isFullHead } from "./source/content.js";
import type { ReadOptions } from "./types.js";

const LINES_SAMPLED = 400;
const LONGEST_SAMPLE = 2 ** 16;

const CLAIMANTS = [...REFUSED, ...DESCRIPTORS];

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
  if (content.zip) return strongest(headOf("", content, options), DESCRIPTORS);
  const named = formatOfName(options.name);
  if (named && descriptorOf(named).batch) return { format: named, why: endingClaim(endingOf(options.name)) };
  const batch = await batchIn(content, options);
  if (batch) return batch;
  const head = headOf(await content.head(), content, options);
  if (head.text === "" && head.isWhole) throw new InputError("The input is empty.");
  return strongest(
    head,
    CLAIMANTS.filter((claimant) => !isBatch(claimant)),
  );
}

function isBatch(claimant: Descriptor<Format> | Refused): claimant is Descriptor<Format> {
  return "batch" in claimant;
}

/** Looks at the first two lines alone, without taking them, since a later one may be slow to come or unreadable. */
async function batchIn(content: Content, options: ReadOptions): Promise<Detection | undefined> {
  let text = "";
  for await (const piece of content.glance()) {
    text += piece;
    if (hasTwoLines(text) || isFullHead(text)) break;
  }
  const head = headOf(text, content, options);
  const [first] = CLAIMANTS.some((each) => isBatch(each) && each.claim?.(head)) ? leaders(CLAIMANTS, head) : [];
  if (first && isBatch(first.claimant)) return { format: first.claimant.name, why: first.why };
  const isLong = !hasTwoLines(text) && (await opensWithTwoObjects(content.glance()));
  return isLong ? { format: "jsonl", why: "its first two lines are JSON objects" } : undefined;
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

function strongest(head: Head, claimants: readonly (Descriptor<Format> | Refused)[]): Detection {
  const found = leaders(claimants, head);
  const readable = found.flatMap(({ claimant, why }) => ("name" in claimant ? { ...claimant, why } : []));
  const refused = found.find(({ claimant }) => "advice" in claimant);
  if (refused && readable.length === 0) {
    const { title, advice, claim } = refused.claimant as Refused;
    // Where only its name is against it, the content may know better.
    const others = claim ? [] : leaders(DESCRIPTORS, { ...head, ending: "" }).map(({ claimant }) => claimant);
    throw new InputError(`The input is ${title}, since ${refused.why}, and that is not read.`, {
      hint: advice,
      waysOut: others.map(wayOutBy),
    });
  }
  if (readable.length === 1 && found[0].evidence !== "hint") return { format: readable[0].name, why: readable[0].why };
  if (readable.length === 0) {
    throw new InputError("The format of the input cannot be told.", {
      hint: `The formats are ${FORMATS.join(", ")}.`,
      waysOut: [{ options: { format: null }, purpose: "to name it" }],
    });
  }
  throw new InputError("The format of the input cannot be told.", {
    hint: `It may be ${readable.map(({ title, why }) => `${title}, since ${why}`).join("; or ")}.`,
    waysOut: readable.map(wayOutBy),
  });
}

function wayOutBy({ name, title }: Descriptor<Format>): WayOut {
  return { options: { format: name }, purpose: `to read it as ${title}` };
}
