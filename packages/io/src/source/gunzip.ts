import { InputError } from "@sfvs/core";
import {
  Z_BUF_ERROR,
  Z_NO_FLUSH,
  Z_OK,
  Z_STREAM_END,
  ZStream,
  zlibInflate,
  zlibInflateInit2,
  zlibInflateReset,
} from "pako";
import { CHUNK_BYTES } from "./bytes.js";

/** To zlib: a gzip wrapper and the largest window. */
const GZIP = 16 + 15;
const HINT = "Copy or download the file again.";

/**
 * Unpacks gzip of any number of members, which a browser's DecompressionStream refuses. It works a chunk at a time,
 * however well the data is packed.
 *
 * @throws InputError if the data is cut short or fails its checksum.
 */
export async function* gunzip(packed: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const stream = new ZStream();
  zlibInflateInit2(stream, GZIP);
  stream.output = new Uint8Array(CHUNK_BYTES);
  let betweenMembers = false;
  for await (const chunk of packed) {
    stream.input = chunk;
    stream.next_in = 0;
    stream.avail_in = chunk.length;
    for (let full = false; stream.avail_in > 0 || full; ) {
      // Tapes and some archivers pad a file with zeros.
      if (betweenMembers && chunk[stream.next_in] === 0) {
        stream.next_in++;
        stream.avail_in--;
        continue;
      }
      stream.next_out = 0;
      stream.avail_out = CHUNK_BYTES;
      const status = zlibInflate(stream, Z_NO_FLUSH);
      if (status !== Z_OK && status !== Z_BUF_ERROR && status !== Z_STREAM_END) {
        throw new InputError(`The gzip data is corrupt: ${stream.msg}.`, { hint: HINT });
      }
      betweenMembers = status === Z_STREAM_END;
      full = stream.avail_out === 0 && !betweenMembers;
      if (stream.next_out > 0) yield stream.output.slice(0, stream.next_out);
      if (betweenMembers) zlibInflateReset(stream);
    }
  }
  if (!betweenMembers) throw new InputError("The gzip data is cut short.", { hint: HINT });
}
