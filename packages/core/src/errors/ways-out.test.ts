import { expect, test } from "vitest";
import { flagOf, InputError, wordNotice } from "../index.js";

const waysOut = [
  { options: { dateOrder: "dmy" }, purpose: "to read the day first" },
  { options: { period: false, start: "check in", end: null }, purpose: "to read intervals" },
];

test("words the ways out of an error as options, or as flags", () => {
  const error = new InputError("It is unclear.", { hint: "Look at it.", waysOut }).at({ file: "a.csv", line: 2 });
  expect(error.message).toBe(
    'a.csv:2: It is unclear. Look at it. Pass the option dateOrder: "dmy" to read the day first, or leave out the option period and pass the options start: "check in", end: … to read intervals.',
  );
  expect(error.at({ wording: "flags" }).at({}).hint).toBe(
    "Look at it. Pass --date-order dmy to read the day first, or leave out --period and pass --start 'check in' --end … to read intervals.",
  );
  expect(wordNotice({ text: "Odd." })).toBe("Odd.");
});

test("quotes a value that a shell would act on", () => {
  expect(flagOf("terminal", "it's>$HOME")).toBe("--terminal 'it'\\''s>$HOME'");
});
