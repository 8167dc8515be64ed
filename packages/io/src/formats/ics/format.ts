import { INTERVAL_ROWS_OPTIONS } from "../../options.js";
import { declared } from "../descriptor.js";
import { type TableDescriptor, tableFormat } from "../table-format.js";

export const ics: TableDescriptor<"ics"> = tableFormat({
  name: "ics",
  title: "a calendar",
  endings: ["ics", "ical", "icalendar"],
  options: [...INTERVAL_ROWS_OPTIONS, "between", "decimal"],
  claim: ({ text }) => declared(/^BEGIN:VCALENDAR\s/i.test(text), "it begins with BEGIN:VCALENDAR"),
  table: async (content, _, options) => (await import("./reader.js")).calendarTable(content, options),
});
