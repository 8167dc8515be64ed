import { wantedBy } from "../table/header.js";
import type { Descriptor } from "./descriptor.js";

/** The descriptor of a format that is read as a table. */
export function tableFormat<Name extends string>(
  format: Omit<Descriptor<Name>, "read"> & Required<Pick<Descriptor, "table">>,
): Descriptor<Name> {
  return {
    ...format,
    async read(content, options) {
      const { readTable } = await import("../table/read-table.js");
      return readTable(await format.table(content, wantedBy(options), options), options);
    },
  };
}
