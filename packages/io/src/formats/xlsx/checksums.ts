const ENTRY = 0x02014b50;
const END = 0x06054b50;
const END_64 = 0x06064b50;
/** Where the fields stand in an entry of the directory, and in the records that end it (PKWARE's APPNOTE, 4.3). */
const AT = { checksum: 16, lengths: [28, 30, 32], name: 46, directory: 16, directory64: 48 };

/** The CRC-32 of each part of a zip archive, in the order of its directory. fflate reads past them. */
export function checksumsOf(bytes: Uint8Array): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const last = (signature: number): number => {
    let at = bytes.length - 22;
    while (view.getUint32(at, true) !== signature) at--;
    return at;
  };
  let at = view.getUint32(last(END) + AT.directory, true);
  if (at === 0xffffffff) at = view.getUint32(last(END_64) + AT.directory64, true);
  const checksums: number[] = [];
  while (view.getUint32(at, true) === ENTRY) {
    checksums.push(view.getInt32(at + AT.checksum, true));
    at += AT.lengths.reduce((size, field) => size + view.getUint16(at + field, true), AT.name);
  }
  return checksums;
}
