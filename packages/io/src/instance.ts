import { doubtsAbout } from "./doubts/index.js";
import { descriptorOf } from "./formats/index.js";
import { withDirectedOptions } from "./graph/directed-only.js";
import { checkApplies } from "./graph/options.js";
import { worded } from "./messages/notices.js";
import { checkFormOptions, graphOptions } from "./options.js";
import type { Content } from "./source/content.js";
import { ruleOf } from "./table/rule.js";
import { withTerminals } from "./terminals.js";
import type { Format, Reading, ReadOptions } from "./types.js";

/** Reads one instance of a known format, with the options that apply to every format. `own` replaces its reader. */
export async function readInstance(
  content: Content,
  format: Format,
  options: ReadOptions,
  own = () => readOwn(content, format, options),
): Promise<Reading> {
  const { vertices } = options;
  if (vertices === undefined) checkFormOptions(options, [format]);
  let reading = withTextNotes(await own(), content);
  if (vertices !== undefined) {
    const { withVertices } = await import("./table/with-vertices.js");
    reading = await withVertices(reading, vertices, options);
  }
  return completed({ ...reading, notices: [...reading.notices, ...doubtsAbout(reading, options)] }, options);
}

/** What follows every reader, also for a line of a batch. */
export function completed(given: Reading, options: ReadOptions): Reading {
  const { terminals } = options;
  const reading = worded(withDirectedOptions(given, options, descriptorOf(given.format).options), options.wording);
  if (terminals === undefined) return reading;
  return {
    ...reading,
    problem: withTerminals(reading.problem, terminals),
    how: [...reading.how.filter(([label]) => label !== "terminal"), ["terminal", "the ids given"]],
  };
}

async function readOwn(content: Content, format: Format, options: ReadOptions): Promise<Reading> {
  const descriptor = descriptorOf(format);
  if (descriptor.table) return descriptor.read(content, options);
  const own = graphOptions(options);
  checkApplies(own, descriptor.title, descriptor.options);
  const { rule } = ruleOf(options, "number");
  if (!descriptor.hasRows) content.keepNothing();
  await content.checkFilled();
  return { ...(await descriptor.read(content, own)), ...(rule && { rule }) };
}

function withTextNotes(reading: Reading, content: Content): Reading {
  if (content.zip || content.encoding === "utf-8") return reading;
  return {
    ...reading,
    notices: [...content.notices, ...reading.notices],
    how: [["encoding", content.encoding], ...reading.how],
  };
}
