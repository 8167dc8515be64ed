import { readdir, readFile } from "node:fs/promises";

import { FOR_HIGHS } from "@sfvs/testing";
import { describe, expect, test } from "vitest";
import { PAGE, type Playground, SIZES } from "./browser.js";
import { withBrowser } from "./with-browser.js";

const openPage = withBrowser();
const EXAMPLES = new URL("../../../examples/", import.meta.url);

// No date tells the day from the month. In the hall, Ann, Bob and Cy overlap from 10:30 to 11:00.
const HEADER = "guest,room,check-in,check-out,price,tier,seats,note\n";
const ROWS = [
  'Ann,Hall,3/4/2026 9:00,3/4/2026 12:00,50,gold,2,"window, please"\n',
  "Bob,Hall,3/4/2026 10:00,3/4/2026 11:00,20,basic,2,\n",
  "Cy,Hall,3/4/2026 10:30,3/4/2026 13:00,30,basic,2,late\n",
  "Di,Loft,3/4/2026 9:00,3/4/2026 11:00,10,basic,1,\n",
  "Ed,Loft,3/4/2026 10:00,3/4/2026 12:00,15,silver,1,\n",
  "Flo,Loft,3/4/2026 12:00,3/4/2026 14:00,40,basic,1,\n",
];
const withCell = (row: string, cell: string | number): string => row.replace("\n", `,${cell}\n`);

/** On two chromosomes, a feature every 1,000 bases that is 2,500 long. */
const FEATURES = Array.from(
  { length: 6000 },
  (_, at) => `chr${1 + (at % 2)}\t${500 * at}\t${500 * at + 2500}\tf${at}\n`,
).join("");

const IMPORTS = JSON.stringify({
  "app.js": ["db.js", "log.js"],
  "db.js": ["log.js", "<b>util</b>.js"],
  "log.js": ["app.js"],
  "<b>util</b>.js": [],
});

describe.each(SIZES)("on %s", (_, size) => {
  const open = (address = PAGE) => openPage(address, size);

  async function withBookings(options: Record<string, string> = {}): Promise<Playground> {
    const user = await open();
    await user.choose("bookings.csv", HEADER + ROWS.join(""));
    await user.button("Date order: Day first").click();
    await user.set(options);
    await user.button("Load").click();
    return user;
  }

  async function sharedBy(user: Playground): Promise<Playground> {
    await user.button("Share").click();
    return open(await user.field("Link").inputValue());
  }

  test("every example file opens without an error or a word of flags", async () => {
    const user = await open();
    const dialog = user.page.getByRole("dialog");
    for (const name of await readdir(EXAMPLES)) {
      await user.choose(name, await readFile(new URL(name, EXAMPLES)));
      if (name === "services.csv") {
        await user.page
          .getByLabel("Choose the graph's file")
          .setInputFiles(new URL("network.edges", EXAMPLES).pathname);
        await expect
          .poll(() => user.field("The same as a command").inputValue())
          .toBe("sfvs solve network.edges --vertices services.csv");
      }
      if (await dialog.isVisible()) {
        expect(await dialog.innerText()).not.toMatch(/--[a-z]|the option/);
        expect(await user.fits()).toBe(true);
        await user.button("Load").click();
      }
      expect(await user.answer(), name).toMatch(/^Optimal/);
      expect(await user.region("Answer").innerText()).toContain(name === "services.csv" ? "network.edges" : name);
      expect(await user.page.locator("body").innerText()).not.toMatch(/--[a-z]|the option/);
      expect(await user.page.getByRole("alert").count()).toBe(0);
    }
  });

  test("the dialog guesses, asks, offers values, and shows the command", async () => {
    const user = await open();
    await user.choose("my bookings.csv", HEADER + ROWS.join(""));
    expect(await user.button("Load").isDisabled()).toBe(true);
    await user.button("Date order: Day first").click();
    await user.set({ Terminal: "tier" });
    for (const value of ["gold", "basic"]) {
      await user.button(value).click();
      await user.settled();
    }
    expect(await user.field("The first rows").innerText()).toMatch(/Start\s+check-in.*2026-04-03.09:00/s);
    expect((await user.field("The same as a command").inputValue()).split(" --").sort()).toEqual([
      "date-order dmy",
      "end check-out",
      "group room",
      "id guest",
      "sfvs solve 'my bookings.csv'",
      "start check-in",
      "terminal tier=gold",
      "weight price",
    ]);
    await user.set({ Weight: "" });
    expect(await user.field("The same as a command").inputValue()).not.toContain("--weight");
    await user.button("Load").click();
    expect(await user.answer()).toBe("Optimal Remove 1 interval of weight 1.");
  });

  test("capacities and a gap change the answer, which comes with reasons and lanes", async () => {
    const user = await withBookings({ Capacity: "seats" });
    expect(await user.answer()).toBe("Optimal Remove 2 intervals of weight 30.");
    expect((await user.download("Removed rows, with reasons")).text.replace("Cy; Ann", "Ann; Cy")).toBe(
      withCell(HEADER, "conflicts_with") + withCell(ROWS[1], '"Ann; Cy"') + withCell(ROWS[3], "Ed"),
    );
    await user.field("Show lanes").check();
    expect((await user.download("Kept rows, with lanes")).text).toBe(
      withCell(HEADER, "lane") +
        withCell(ROWS[0], 1) +
        withCell(ROWS[2], 2) +
        withCell(ROWS[4], 1) +
        withCell(ROWS[5], 1),
    );
    await user.enter("Gap", "15");
    expect(await user.answer()).toBe("Optimal Remove 2 intervals of weight 35.");
    await user.field("Group to show").selectOption("Hall");
    await user.enter("In this group", "3");
    expect(await user.answer()).toBe("Optimal Remove 1 interval of weight 15.");
    expect(await user.fits()).toBe(true);
    const receiver = await sharedBy(user);
    expect(await receiver.answer()).toBe("Optimal Remove 1 interval of weight 15.");
    expect(await receiver.region("List").innerText()).toMatch(/Group.*Lane.*Flo\s+Loft/s);
    await receiver.enter("Capacity", "1");
    expect(await receiver.answer()).toBe("Optimal Remove 3 intervals of weight 65.");
  });

  test("an edit keeps the other columns and the dates, through a reload too", async () => {
    const user = await withBookings();
    await user.select("Ann");
    await user.enter("End", "2026-04-13T08:05");
    await user.enter("Id", "=Anne");
    await user.select("Di");
    await user.button("Delete").click();
    await user.settled();
    await user.page.reload();
    expect(await user.download("Kept rows")).toEqual({
      name: "bookings-kept.csv",
      text: `${HEADER}"'=Anne",Hall,3/4/2026 9:00,13/4/2026 8:05,50,gold,2,"window, please"\n${ROWS[2]}${ROWS[4]}${ROWS[5]}`,
    });
    await user.button("Forget it").click();
    await user.button("Forget it").waitFor({ state: "detached" });
    await user.page.reload();
    expect(await user.answer()).toBe("Optimal Remove 3 intervals of weight 9.");
  });

  test("a large BED file is zoomed, panned and shown by group, and outlasts a reload", async () => {
    const user = await open();
    await user.load("features.bed", FEATURES);
    await user.page.reload();
    expect(await user.answer()).toBe("Optimal Remove 2,000 intervals of weight 2,000.");
    const shown = async (): Promise<number[]> => {
      await user.settled();
      const marks = user.region("Editor").locator("[data-vertex]");
      return marks.evaluateAll((all) => all.map((mark) => Number(mark.getAttribute("data-vertex"))));
    };
    await user.region("List").locator("button.id").first().click();
    await user.settled();
    const bands = await user.region("Editor").locator(".band").count();
    // One in the chart before the removal and one in that after it, of one group alone.
    expect(bands).toBe(2);
    await user.field("Group to show").selectOption("chr2");
    expect(await user.region("List").innerText()).toMatch(/^(?!.*chr1).*f\d+\s+chr2/s);
    for (let step = 0; step < 5; step++) await user.button("Zoom in").click();
    const near = await shown();
    expect(near.length).toBeGreaterThan(20);
    expect(near.filter((v) => v % 2 === 0 || Math.abs(v - 3000) > 60)).toEqual([]);
    await user.field("Editable picture").scrollIntoViewIfNeeded();
    const { x, y } = (await user.field("Editable picture").boundingBox()) ?? { x: 0, y: 0 };
    await user.page.mouse.move(x + 250, y + 6);
    await user.page.mouse.down();
    await user.page.mouse.move(x + 50, y + 6, { steps: 3 });
    await user.page.mouse.up();
    const later = await shown();
    expect(Math.min(...later)).toBeGreaterThan(Math.min(...near));
    const touch = await user.page.context().newCDPSession(user.page);
    const pinch = (type: "touchStart" | "touchMove", spread: number) =>
      touch.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: [-1, 1].map((side, id) => ({ id, x: x + 170 + side * spread, y: y + 6 })),
      });
    await pinch("touchStart", 30);
    for (const spread of [60, 90, 120]) await pinch("touchMove", spread);
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    expect((await shown()).length).toBeLessThan(later.length / 2);
    await user.button("Show all").click();
    expect(await shown()).toEqual([]);
    expect((await user.download("Kept rows")).text.split("\n")).toHaveLength(4001);
  });

  test("imports are cut, edited, and shared", async () => {
    const user = await open();
    await user.load("imports.json", IMPORTS);
    expect(await user.answer()).toBe("Optimal Remove 1 import of weight 1.");
    expect((await user.download("Removed rows, with reasons")).text).toBe(
      "source,target,type,weight,conflicts_with\nlog.js,app.js,Directed,1,app.js; log.js\n",
    );
    await user.select("log.js → app.js");
    expect(await user.region("Selection").innerText()).toContain("would close this cycle");
    await user.field("Fixed (never removed)").check();
    expect(await user.answer()).toBe("Optimal Remove 2 imports of weight 2.");
    expect(await (await sharedBy(user)).answer()).toBe("Optimal Remove 2 imports of weight 2.");
    await user.button("Close").click();
    await user.button("Reverse").click();
    await user.page.getByRole("alert").getByText("already").waitFor();
    await user.button("Dismiss").click();
    await user.button("Delete").click();
    expect(await user.answer()).toMatch(/nothing is removed/);
    await user.drag(user.mark(3), user.mark(0));
    await user.field("Remove").selectOption("Modules");
    expect(await user.answer()).toBe("Optimal Remove 1 module of weight 1.");
    expect(await user.region("List").innerText()).toContain("<b>util</b>.js");
    expect(await user.fits()).toBe(true);
  });

  test("a timetable is read as trips that repeat, edited, and shared", async () => {
    const user = await open();
    const trains = "train,departs,arrives,value\ngoods,22:00,04:00,1\nnight,23:00,03:00,5\nmail,00:30,02:00,3\n";
    await user.load("trains.csv", trains, { Start: "departs", End: "arrives", "The rows are": "Repeating trips" });
    expect(await user.answer()).toBe("Optimal Remove 1 line of weight 1.");
    expect(await user.region("Classes").innerText()).toMatch(
      /Chordal\s+Yes.*Split\s+Yes.*Cograph\s+Yes.*Cocomparability\s+Yes/s,
    );
    expect(await (await sharedBy(user)).answer()).toBe("Optimal Remove 1 line of weight 1.");
    await user.button("Close").click();
    await user.select("goods");
    await user.enter("Arrives", "02:30");
    expect(await user.answer()).toMatch(/nothing is removed/);
    expect((await user.download("Kept rows")).text).toBe(trains.replace("04:00", "02:30"));
    const end = (v: number) => user.mark(v).locator("[data-handle=bottom]");
    await user.button("Undo").click();
    await user.drag(end(0), end(2));
    expect(await user.field("Arrives").inputValue()).toMatch(/^(01:[45]|02:[01])/);
  });

  test("menus follow the arrow keys, and Copy copies the link", async () => {
    const user = await open();
    await user.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await user.button("Examples").focus();
    for (const key of ["ArrowDown", "End", "ArrowDown", "ArrowDown", "ArrowDown", "ArrowUp", "Enter"])
      await user.page.keyboard.press(key);
    expect(await user.region("Answer").innerText()).toContain("Daily shifts");
    await user.button("Share").click();
    await user.button("Copy").click();
    await user.page.getByText("Copied.").waitFor();
    expect(await user.page.evaluate(() => navigator.clipboard.readText())).toBe(await user.field("Link").inputValue());
  });

  test("HiGHS is loaded when a capacity needs it, and not before", async () => {
    const user = await open();
    const scripts = user.page.locator("script[src]");
    await user.load("deep.json", JSON.stringify(FOR_HIGHS.instance));
    expect(await scripts.count()).toBe(0);
    await user.enter("Capacity", "8");

    expect(await user.answer()).toMatch(/^Optimal Remove .* of weight 200,?000,?379\.$/);
    expect(await scripts.count()).toBe(1);
  });
});
