const CHUNK_LENGTH = 65_536;

/** Joins small parts of a text into pieces of about 64 kB, as they are taken. No part is split. */
export function* inChunks(parts: Iterable<string>): Generator<string> {
  let chunk = "";
  for (const part of parts) {
    chunk += part;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  if (chunk !== "") yield chunk;
}
