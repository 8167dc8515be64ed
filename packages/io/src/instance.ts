import { descriptorOf } from "./formats/index.js";
import { checkApplies } from "./graph/options.js";
import { worded } from "./messages/notices.js";
import { checkFormOptions, graphOptions } from "./options.js";
import type { Content } from "./source/content.js";
import { withTerminals } from "./terminals.js";
import type { Format, Reading, ReadOptions } from "./types.js";

/** Reads one instance of a known format, with the options that apply to every format. */
export async function readInstance(content: Content, format: Format, options: ReadOptions): Promise<Reading> {
  const { vertices, terminals } = options;
  if (vertices === undefined) checkFormOptions(options, [format]);
  let reading = withTextNotes(await readOwn(content, format, options), content);
  if (vertices !== undefined) {
    const { withVertices } = await import("./table/with-vertices.js");
    reading = await withVertices(reading, vertices, options);
  }
  reading = worded(reading, options.wording);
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
  content.keepNothing();
  await content.checkFilled();
  return descriptor.read(content, own);
}

function withTextNotes(reading: Reading, content: Content): Reading {
  if (content.zip || content.encoding === "utf-8") return reading;
  return {
    ...reading,
    notices: [...content.notices.map((text) => ({ text })), ...(reading.notices ?? [])],
    how: [["encoding", content.encoding], ...reading.how],
  };
}
