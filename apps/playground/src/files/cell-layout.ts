// Writes a time the way that the other cells of its column are written.

/** A cell, and the seconds from 1970 or from midnight that it was read as. */
export type Sample = readonly [text: string, seconds: number];

type Part = (time: Date) => string;

const digits = (value: (time: Date) => number): Part[] =>
  [2, 1].map((width) => (time) => String(value(time)).padStart(width, "0"));

const named = (field: "month" | "weekday"): Part[] =>
  (["short", "long"] as const).map((length) => {
    const names = new Intl.DateTimeFormat("en-US", { [field]: length, timeZone: "UTC" });
    return (time) => names.format(time);
  });

const DAY_MS = 86_400_000;
const OFFSET = /(?<=:\d\d(?:\.\d+)? ?)([+-])(\d\d):?(\d\d)$/;

const half: Part = (time) => (time.getUTCHours() < 12 ? "AM" : "PM");

/** The ways to write each unit. */
const UNITS = {
  year: [(time) => String(time.getUTCFullYear()), digits((time) => time.getUTCFullYear() % 100)[0]],
  month: [...digits((time) => time.getUTCMonth() + 1), ...named("month")],
  day: digits((time) => time.getUTCDate()),
  hour: digits((time) => time.getUTCHours()),
  hourOfHalf: digits((time) => time.getUTCHours() % 12 || 12),
  minute: digits((time) => time.getUTCMinutes()),
  second: digits((time) => time.getUTCSeconds()),
  // A weekday without a date counts from a Monday, and 1970 began on a Thursday.
  weekday: named("weekday").flatMap((part): Part[] => [part, (time) => part(new Date(time.getTime() + 4 * DAY_MS))]),
  half: [half, (time) => half(time).toLowerCase()],
} satisfies Record<string, Part[]>;

type Unit = keyof typeof UNITS;

const MAY_BE_SHORT: readonly Unit[] = ["month", "day", "hour", "hourOfHalf"];

/** What decides where the samples leave a choice. */
export interface Habits {
  readonly dayFirst: boolean;
  readonly padded: boolean;
}

const tokensOf = (text: string): string[] => text.trim().match(/\d+|\p{L}+|[^\d\p{L}]+/gu) ?? [];

/**
 * A writer that gives each of the samples its own text, or `undefined` if none is found. Where the samples leave a
 * choice it may still be the wrong one, so what it writes must be read back.
 */
export function layoutOf(
  samples: readonly Sample[],
  { dayFirst, padded }: Habits,
): ((seconds: number) => string) | undefined {
  const [zone = "", sign = "+", hours = 0, minutes = 0] = OFFSET.exec(samples[0]?.[0] ?? "") ?? [];
  const local = (seconds: number): Date =>
    new Date(1000 * (seconds + Number(`${sign}60`) * (60 * Number(hours) + Number(minutes))));
  const cells = samples
    .filter(([text]) => text.endsWith(zone))
    .map(([text, seconds]) => ({ tokens: tokensOf(text.slice(0, text.length - zone.length)), time: local(seconds) }));
  const first = cells[0]?.tokens ?? [];
  const alike = cells.filter(({ tokens }) => tokens.length === first.length);
  const hour = first.some((token) => /^[ap]m$/i.test(token)) ? "hourOfHalf" : "hour";
  const date: Unit[] = dayFirst ? ["day", "month", "year"] : ["month", "day", "year"];
  const isClock = /^\D*\d+:/.test(samples[0]?.[0] ?? "");
  const unused = new Set<Unit>([...(isClock ? [] : date), hour, "minute", "second", "weekday", "half"]);
  const partAt = (token: string, at: number): Part | undefined => {
    for (const unit of unused) {
      const ways: Part[] = padded || !MAY_BE_SHORT.includes(unit) ? UNITS[unit] : UNITS[unit].toReversed();
      const part = ways.find((each) => alike.every(({ tokens, time }) => each(time) === tokens[at]));
      if (part && unused.delete(unit)) return part;
    }
    return alike.every(({ tokens }) => tokens[at] === token) && !/[1-9]/.test(token) ? () => token : undefined;
  };
  const parts = first.map(partAt);
  if (parts.length === 0 || parts.includes(undefined)) return undefined;
  return (seconds) => parts.map((part) => part?.(local(seconds))).join("") + zone;
}
