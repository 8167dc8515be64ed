import { gzipSync } from "node:zlib";
import { InputError, toInstance, toProblem } from "@sfvs/core";
import { seededRandom } from "@sfvs/core/toolkit";
import { expect, test } from "vitest";
import { selected, sheetRows, workbook } from "../../test/support.js";
import { read } from "../open.js";
import type { ReadOptions } from "../types.js";

const RUNS = 200;
const TOKENS = [
  ...'"",,;;\t\n\n\r .:-/+#%(é0199eTZ<>',
  "NA",
  "1e308",
  " pm",
  "Mar",
  "track ",
  "start",
  "99999999999999999",
];

function mutator(seed: number): (text: string) => string {
  const random = seededRandom(seed);
  const below = (bound: number): number => Math.floor(random() * bound);
  return (original) => {
    let text = original;
    for (let edits = 1 + below(3); edits > 0; edits--) {
      const at = below(text.length);
      text = text.slice(0, at) + (below(4) > 0 ? TOKENS[below(TOKENS.length)] : "") + text.slice(at + below(3));
    }
    return text;
  };
}

/** Each input must give a valid problem whose rows can be copied, or an InputError. Both must occur. */
async function survives(make: () => Uint8Array, options: ReadOptions): Promise<void> {
  const outcomes = new Set<string>();
  for (let run = 0; run < RUNS; run++) {
    const reading = await read(make(), { ...options, keepRows: true }).catch((error) => {
      if (!(error instanceof InputError)) throw error;
    });
    outcomes.add(reading ? "read" : "refused");
    if (!reading) continue;
    const { problem } = reading;
    expect(toProblem(toInstance(problem)).weight).toEqual(problem.weight);
    await selected(reading, Array(problem.ids.length).fill(1));
  }
  expect([...outcomes].sort()).toEqual(["read", "refused"]);
}

test.each<[string, ReadOptions]>([
  ['Title\nid;start;end;weight;terminal\n"a";1.000,5;2.000;3 €;yes\nb;-1e3;4;5%;no\n', {}],
  [
    "start,end\n13/1/2026 9:00 am,14 Mar 2026 10:00\n2026-01-01T09:00:00.5,2026-01-02\n",
    { weight: "length", skipInvalid: true },
  ],
  ["start,end\n2026-01-01 9:00 CET,2026-01-01T10:00+01:00\n", {}],
  ["start\tend\n22:00\t6:00\n9:00\t25:00\n", { period: "24h", weight: "length" }],
  ["top,bottom,n\n1,2,3\n2,1,4\n", { terminal: "n>3", group: "n" }],
  ["source,target\na,b\nb,c\n", {}],
  ["track name=a\nchr1\t0\t5\tn\t3\t+\nchr2 1 9 m 4 -\n", { weight: "score" }],
  [
    "d,start,end,k\n2026-01-01,22:00,6:00,2\n2026-01-02,9:00,,2\n",
    { date: "d", openEnds: true, capacity: "k", where: "k>0" },
  ],
  ['1\t.\tgene\t1\t9\t.\t+\t.\tgene_id "a"; n 1;\n1\t.\tgene\t3\t5\t.\t-\t.\tID=b%20;n=2\n', { weight: "n" }],
  [
    "BEGIN:VCALENDAR\nBEGIN:VEVENT\nUID:a\nDTSTART;TZID=Asia/Tokyo:20260302T090000\nDURATION:PT1H\nRRULE:FREQ=MONTHLY;BYDAY=1MO;INTERVAL=2;UNTIL=20260901T000000Z\nRDATE:20260305T090000Z\nEND:VEVENT\nEND:VCALENDAR\n",
    { between: "2026-03-01,2026-06-01" },
  ],
])("damaged copies of %j end in a problem or an input error", async (text, options) => {
  const mutate = mutator(text.length);
  await survives(() => Buffer.from(mutate(text)), options);
});

const SHEET = sheetRows([
  ["id", "start", "end"],
  ['<c r="A2" t="s"><v>0</v></c>', '<c s="1"><v>46095.5</v></c>', '<c s="1"><v>46096</v></c>'],
]);

test("so do damaged sheets", async () => {
  const mutate = mutator(1);
  await survives(() => workbook({ sheets: { a: mutate(SHEET) }, strings: "<si><t>a</t></si>" }), {});
});

test.each([
  ["workbooks", workbook({ sheets: { a: SHEET }, strings: "<si><t>a</t></si>" })],
  ["gzip", gzipSync("start,end\n0,1\n")],
  ["UTF-16", Buffer.from("id,start,end\nZoë,0,1\n", "utf16le")],
])("so do the damaged bytes of %s", async (_, bytes) => {
  const random = seededRandom(bytes.length);
  await survives(() => Uint8Array.from(bytes, (byte) => (random() * bytes.length < 2 ? 256 * random() : byte)), {});
});
