import { InputError, type Instance, type Problem, toInstance, toProblem } from "@sfvs/core";
import { modelOf } from "../models/index.js";
import { checkedRule, type Rule } from "./rule.js";
import { type Axis, newWork, type Work } from "./work.js";

/**
 * A link's fragment is `#v1=` or `#v2=` and then JSON, deflated with a zlib header, in URL-safe Base64. Links live for
 * ever: another form needs another version, and these must still open.
 */
const FRAGMENT = /^#v(\d+)=(.*)$/s;
const AXES: readonly Axis[] = ["number", "clock", "date", "datetime"];
/** Mail and chat programs cut longer links. */
const LONGEST_FRAGMENT = 8000;
const MOST_VERTICES = 5000;
const MOST_BYTES = 4_000_000;

interface Version1 {
  readonly name: string;
  readonly axis: Axis;
  readonly rails?: readonly [string, string];
  readonly instance: Instance;
}

/** A page that knows only version 1 would ignore the rule or the direction, and answer another question. */
interface Version2 extends Version1 {
  readonly subject?: Work["subject"];
  readonly rule?: Omit<Rule, "capacities"> & { readonly capacities?: readonly (readonly [string, number])[] };
}

const KINDS_OF_VERSION_1: readonly string[] = ["graph", "interval", "circular-arc", "permutation"];

/** The bytes that come out of `transform`, or `undefined` as soon as they are too many. */
async function piped(input: BlobPart, transform: GenericTransformStream): Promise<Blob | undefined> {
  const reader = new Blob([input]).stream().pipeThrough<Uint8Array<ArrayBuffer>>(transform).getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0; size <= MOST_BYTES; ) {
    const { done, value } = await reader.read();
    if (done) return new Blob(chunks);
    chunks.push(value);
    size += value.length;
  }
  await reader.cancel();
  return undefined;
}

/** @throws InputError if the instance is too large for a link. */
export async function fragmentOf({ name, axis, rails, subject, rule, problem }: Work): Promise<string> {
  const tooLarge = new InputError("This instance is too large for a link.", {
    hint: "Download the instance and send the file.",
  });
  if (problem.ids.length > MOST_VERTICES) throw tooLarge;
  const first: Version1 = { name, axis, rails, instance: toInstance(problem) };
  const second: Version2 = {
    ...first,
    subject,
    rule: { ...rule, capacities: rule.capacities && [...rule.capacities] },
  };
  const isFirst = KINDS_OF_VERSION_1.includes(problem.kind) && Object.values(rule).every((value) => !value);
  const json = new Blob([JSON.stringify(isFirst ? first : second)]);
  const packed = json.size <= MOST_BYTES && (await piped(json, new CompressionStream("deflate")));
  if (!packed || packed.size > 0.75 * LONGEST_FRAGMENT) throw tooLarge;
  const base64 = btoa(String.fromCharCode(...new Uint8Array(await packed.arrayBuffer())));
  return `#v${isFirst ? 1 : 2}=${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/**
 * The work that a fragment holds, or `undefined` if it is not a shared link.
 * @throws InputError if it is damaged, or of a later version.
 */
export async function workOf(fragment: string): Promise<Work | undefined> {
  const [, version, payload] = FRAGMENT.exec(fragment) ?? [];
  if (version === undefined) return undefined;
  if (version !== "1" && version !== "2")
    throw new InputError(`This link is of version ${version}, which needs a newer playground.`);
  const shared = await unpacked(payload).catch(() => undefined);
  if (!shared) throw new InputError("This link is damaged.", { hint: "It may have been cut short: ask for it again." });
  const { name, axis, rails, subject, rule, instance } = shared;
  const problem = toProblem(instance);
  return newWork(typeof name === "string" ? name : "Shared instance", problem, {
    subject: subject === "imports" ? subject : undefined,
    rule: ruleIn(rule ?? {}, problem),
    axis: AXES.find((known) => known === axis),
    rails:
      Array.isArray(rails) && rails.length === 2 && rails.every((rail) => typeof rail === "string")
        ? [rails[0], rails[1]]
        : undefined,
  });
}

/** Takes what suits the model. @throws InputError for a value that is no capacity or gap. */
function ruleIn({ capacity, capacities, gap, remove, plan }: NonNullable<Version2["rule"]>, problem: Problem): Rule {
  const { choice, hasLanes } = modelOf(problem);
  if (choice === "remove") return remove === "edges" ? { remove } : {};
  if (choice !== "capacity") return {};
  const own =
    Array.isArray(capacities) && capacities.every((pair) => Array.isArray(pair))
      ? new Map<string, number>(capacities as [string, number][])
      : undefined;
  return checkedRule({ capacity, capacities: own, gap, plan: hasLanes && plan === true });
}

async function unpacked(payload: string): Promise<Version2 | undefined> {
  const bytes = Uint8Array.from(atob(payload.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
  const json = await piped(bytes, new DecompressionStream("deflate"));
  return json && JSON.parse(await json.text());
}
