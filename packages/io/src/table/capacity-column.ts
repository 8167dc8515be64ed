import { type Capacity, InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import type { NumericColumn } from "./numeric-columns.js";
import type { PlacedRows } from "./placed-rows.js";
import type { How } from "./table.js";

/** A column in which each row has the capacity of its group. */
export class CapacityColumn {
  readonly field: NumericColumn;

  constructor(field: NumericColumn) {
    this.field = field;
  }

  /** @throws InputError, with its line, for a value that is not a whole number from 1 or differs within a group. */
  values({ base: { groups }, lines }: PlacedRows, how: How): Capacity {
    const name = quote(this.field.name);
    const values = this.field.values(lines.length);
    const firstOf = new Int32Array(groups?.names.length ?? 1).fill(-1);
    for (let v = 0; v < values.length; v++) {
      if (!Number.isInteger(values[v]) || values[v] < 1) {
        throw new InputError(`The capacity ${values[v]} in ${name} is not a whole number from 1.`, { line: lines[v] });
      }
      const group = groups ? groups.of[v] : 0;
      if (firstOf[group] < 0) firstOf[group] = v;
      const first = firstOf[group];
      if (values[v] === values[first]) continue;
      const where = groups ? `the group ${quote(groups.names[group])} has` : "it is";
      throw new InputError(
        `The capacity in ${name} is ${values[v]}, but ${where} ${values[first]} on line ${lines[first]}.`,
        {
          line: lines[v],
          hint: "All rows of a group must give the same.",
          waysOut: groups ? [] : [{ options: { group: null }, purpose: "with the column that tells the groups apart" }],
        },
      );
    }
    how.push(["capacity", `column ${this.field.name}`]);
    if (groups === undefined) return values[0] ?? 1;
    return Object.fromEntries(groups.names.map((group, at) => [group, values[firstOf[at]]]));
  }
}
