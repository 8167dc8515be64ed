import { monthOf, NUMERIC_ZONE, weekdaysOf, zoneOffset } from "./time-words.js";

/** Where a run of digits stands in a cell. An absent field is empty. */
export interface Field {
  readonly from: number;
  readonly to: number;
}

/** How to read every cell that differs from some example only in its digits. */
export interface TimeLayout {
  readonly kind: "clock" | "weekday" | "date";
  readonly hasTime: boolean;
  /** `day` and `month` may be the other way round. */
  readonly eitherOrder: boolean;
  /** `month` counts weeks, and `day` the days of the week. */
  readonly byWeek: boolean;
  /** `day` counts the days of the year. */
  readonly byDay: boolean;
  readonly shortYear: boolean;
  /** The month when it is spelled out, else 0. */
  readonly namedMonth: number;
  readonly half: "am" | "pm" | undefined;
  readonly zone: string | undefined;
  readonly zoneSign: number;
  /** The seconds that words add: a weekday, `noon`, a named zone. */
  readonly shift: number;
  readonly year: Field;
  readonly month: Field;
  /** Absent for a whole month or week. Beside a clock time, a count of days. */
  readonly day: Field;
  readonly hour: Field;
  readonly minute: Field;
  readonly second: Field;
  readonly fraction: Field;
  readonly zoneHour: Field;
  readonly zoneMinute: Field;
}

export const DAY = 86400;

const raw = String.raw;
const WEEKDAY = raw`(?<weekday>[a-zà-ÿ]{2,10})\.?,? +`;
const DAY_OF_MONTH = raw`(?<day>\d\d?)(?:st|nd|rd|th|er|\.)?`;
const MONTH_NAME = raw`(?<name>[a-zà-ÿ]{3,10})\.?`;
const YEAR = raw`(?<year>\d{4}|\d\d)`;
const HALF = raw`(?<half>[ap])(?:\.? ?m\.?)?`;
const FRACTION = raw`(?:[.,](?<fraction>\d{1,9}))?`;
const SECOND = raw`(?<second>\d\d)${FRACTION}`;
const CLOCK = raw`(?:(?<hour>\d{1,3})(?:(?<mark>[:.h])(?<minute>\d\d)(?:\k<mark>${SECOND})?)? *(?:(?:${HALF}|(?<unit>h|uhr))(?![a-z]))?|(?<word>noon|midnight))`;
const OFFSET = raw`(?<sign>[+−-])(?<zoneHour>\d\d?)(?::?(?<zoneMinute>\d\d))?(?: [a-z]{3,4}| ?\([^)]*\))?`;
const ZONE = raw` *(?<zone>z|utc|msk|mes?z|[a-z]{1,4}t)?(?:${OFFSET})?(?<region> ?\[[^\]]*\])?`;
const THEN_TIME = `(?:(?:(?<iso>t)|_|,? +(?:(?:at|um|à|-) +)?)${CLOCK}${ZONE})?`;

const DATES = [
  raw`(?<year>\d{4})[-/.年] ?(?<month>\d\d?)[-/.月] ?(?<day>\d\d?)[日.]?`,
  raw`(?<day>\d\d?)(?<either>[-/.]) ?(?<month>\d\d?)\k<either> ?${YEAR}\.?`,
  `${DAY_OF_MONTH}[-/ ]*(?:of |de )?${MONTH_NAME}[-/, ]*(?:de )?${YEAR}`,
  `${MONTH_NAME}[-/ ]*${DAY_OF_MONTH}[-/, ]+${YEAR}`,
  raw`(?<year>\d{4})[-/ ]${MONTH_NAME}[-/ ](?<day>\d\d?)`,
  raw`(?<year>\d{4})-?(?<week>w)(?<month>\d\d)(?:-?(?<day>\d))?`,
  raw`(?<year>\d{4})-(?<ordinal>(?<day>\d{3}))`,
];

const FORMS = [
  `(?:${WEEKDAY})?${CLOCK}${ZONE}`,
  ...DATES.map((date) => `(?:${WEEKDAY})?${date}${THEN_TIME}`),
  raw`(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)t(?<hour>\d\d)(?<minute>\d\d)(?:${SECOND})?${ZONE}`,
  raw`${WEEKDAY}${MONTH_NAME} +(?<day>\d\d?) ${CLOCK}${ZONE} (?<year>\d{4})`,
  raw`(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)t(?<hour>\d\d)(?<minute>\d\d)(?:${SECOND})?${ZONE}`,
  raw`t(?<hour>\d\d):(?<minute>\d\d)(?::${SECOND})?${ZONE}`,
  raw`(?<year>\d{4})-(?<month>\d\d)`,
  raw`(?<month>\d\d?)/(?<year>\d{4})`,
  raw`${MONTH_NAME}[-, ]+(?<year>\d{4})`,
  // Elapsed time, as Python and pandas write it.
  raw`(?<day>\d{1,6}) days?(?:,? (?<hour>\d\d?):(?<minute>\d\d):${SECOND})?`,
  // The same in .NET.
  raw`(?<day>\d{1,6})\.(?<hour>\d\d):(?<minute>\d\d):${SECOND}`,
];

/** Windows puts marks of writing direction, which do not show, between the parts of a date. */
const UNSEEN = /[\u200e\u200f\u202a-\u202e]/;

let patterns: RegExp[] | undefined;

/** The layout of a date, a date-time, a clock time or a weekday with a clock time. It never depends on the digits. */
export function layoutOf(example: string): TimeLayout | undefined {
  patterns ??= FORMS.map((form) => new RegExp(`^${form}$`, "di"));
  const places = Array.from({ length: example.length }, (_, at) => at).filter((at) => !UNSEEN.test(example[at]));
  const text = places
    .map((at) => example[at])
    .join("")
    .replace(/\s/g, " ");
  for (const pattern of patterns) {
    const match = pattern.exec(text);
    const layout = match && layoutFrom(match, places);
    if (layout) return layout;
  }
  return undefined;
}

/** `places` has where each character of the match stands in the cell. */
function layoutFrom(match: RegExpExecArray, places: readonly number[]): TimeLayout | undefined {
  const found: Partial<Record<string, string>> = match.groups ?? {};
  const field = (name: string): Field => {
    const [from, to] = match.indices?.groups?.[name] ?? [0, 0];
    return from === to ? { from: 0, to: 0 } : { from: places[from], to: places[from] + to - from };
  };
  // A mark must not split a number.
  if (places.some((at, i) => at > places[i - 1] + 1 && /^\d\d$/.test(match[0].slice(i - 1, i + 1)))) return undefined;
  const kind = found.year ? "date" : found.weekday ? "weekday" : "clock";
  const weekdays = found.weekday ? weekdaysOf(found.weekday) : [0];
  const namedMonth = found.name ? monthOf(found.name) : 0;
  const shortYear = found.year?.length === 2;
  if (Number.isNaN(namedMonth) || weekdays.length === 0 || (kind === "weekday" && weekdays.length > 1))
    return undefined;
  // 26-03-01 may as well begin with its year.
  if (shortYear && found.either === "-") return undefined;
  if (found.zone && !found.sign && found.zone.length > 1 && /[a-z]/.test(found.zone.replace(/^(utc|gmt)$/, "")))
    return undefined;
  const worded = found.half !== undefined || found.unit !== undefined || (found.iso && found.hour?.length === 2);
  if (found.hour && !worded && (!found.minute || (found.mark === "." && kind === "clock"))) return undefined;
  // A region alone does not say what its offset was.
  if (found.region && !found.zone && !found.sign) return undefined;
  const zone = found.sign ? NUMERIC_ZONE : found.zone?.toUpperCase();
  const noon = found.word?.toLowerCase() === "noon" ? DAY / 2 : 0;
  return {
    kind,
    hasTime: found.hour !== undefined || found.word !== undefined,
    eitherOrder: found.either !== undefined,
    byWeek: found.week !== undefined,
    byDay: found.ordinal !== undefined,
    shortYear,
    namedMonth,
    half: found.half === undefined ? undefined : /a/i.test(found.half) ? "am" : "pm",
    zone,
    zoneSign: found.sign === "+" ? 1 : -1,
    shift: (kind === "weekday" ? DAY * weekdays[0] : 0) + noon - (zone === undefined ? 0 : zoneOffset(zone)),
    year: field("year"),
    month: field("month"),
    day: field("day"),
    hour: field("hour"),
    minute: field("minute"),
    second: field("second"),
    fraction: field("fraction"),
    zoneHour: field("zoneHour"),
    zoneMinute: field("zoneMinute"),
  };
}
