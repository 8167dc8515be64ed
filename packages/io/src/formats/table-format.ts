import { refuse, TABLE_OPTIONS } from "../options.js";
import { wantedBy } from "../table/header.js";
import type { Descriptor } from "./descriptor.js";

export type TableDescriptor<Name extends string> = Descriptor<Name> & Required<Pick<Descriptor, "table">>;

/** The descriptor of a format that is read as a table. It only has to open one; reading it is the same for all. */
export function tableFormat<Name extends string>(format: Omit<TableDescriptor<Name>, "read">): TableDescriptor<Name> {
  // These two may be meant for a table of vertices, and are checked together with that.
  const foreign = TABLE_OPTIONS.filter((option) => ![...format.options, "delimiter", "sheet"].includes(option));
  const table: TableDescriptor<Name>["table"] = (content, wanted, options) => {
    refuse(options, foreign, format.title);
    return format.table(content, wanted, options);
  };
  return {
    ...format,
    table,
    async read(content, options) {
      const { readTable } = await import("../table/read-table.js");
      return readTable(await table(content, wantedBy(options), options), options);
    },
  };
}
