import { describe, expect, test } from "vitest";
import { PAGE, type Playground } from "./browser.js";
import { withBrowser } from "./with-browser.js";

const open = withBrowser();

// Ann, Bob and Cy overlap from 10:30 to 11:00, and Ann is a terminal.
const HEADER = "guest,from,until,price,vip,note\n";
const ROWS = [
  "Ann,09:00,12:00,50,yes,window\n",
  "Bob,10:00,11:00,20,no,\n",
  "Cy,10:30,13:00,30,no,late\n",
  "Di,14:00,16:00,10,no,\n",
];
const COLUMNS = { Start: "from", End: "until", Id: "guest", Weight: "price", Terminal: "vip" };
const NO_OVERLAP = "Optimal No overlap breaks the rule, so nothing is removed.";
const NOTHING_REMOVED = "Optimal No cycle passes through a terminal, so nothing is removed.";

async function withGuests(): Promise<Playground> {
  const user = await open();
  await user.load("guests.csv", HEADER + ROWS.join(""), COLUMNS);
  return user;
}

async function withPath(): Promise<Playground> {
  const user = await open();
  await user.button("Open…").click();
  await user.field("Or paste its text").fill("a b\nb c\nc d\n");
  await user.button("Load").click();
  return user;
}

describe("files", () => {
  test("a CSV is read by the chosen columns, solved, explained and written back", async () => {
    const user = await withGuests();
    expect(await user.answer()).toBe("Optimal Remove 1 interval of weight 20.");
    await user.select("Bob");
    await user.region("Selection").getByText("would make too many overlap").waitFor();
    expect((await user.region("Selection").locator(".ids button").allInnerTexts()).sort()).toEqual([
      "Ann",
      "Bob",
      "Cy",
    ]);
    expect(await user.download("Kept rows")).toEqual({
      name: "guests-kept.csv",
      text: HEADER + ROWS.toSpliced(1, 1).join(""),
    });
    expect(JSON.parse((await user.download("Result (JSON)")).text)).toMatchObject({
      status: "optimal",
      weight: 20,
      removed: ["Bob"],
    });
    expect((await user.download("Picture (SVG)")).text).toMatch(/^<svg .*Bob: 10:00 to 11:00, weight 20, removed/s);
  });

  test("a dropped graph opens at once", async () => {
    const user = await open();
    await user.page.evaluate(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(["graph { a -- b -- c -- a }"], "triangle.dot"));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    });
    await user.region("Answer").getByText("triangle.dot").waitFor();
    expect(await user.answer()).toBe("Optimal Remove 1 vertex of weight 1.");
  });

  test("bad input shows the library's message and keeps the work", async () => {
    const user = await withGuests();
    await user.choose("bad.csv", "start,end\n1,2\n3,soon\n");
    await user.field("Skip invalid rows").click();
    await user.page
      .getByRole("dialog")
      .getByText(/Line 3: .*"soon"/)
      .waitFor();
    expect(await user.button("Load").isDisabled()).toBe(true);
    await user.page.keyboard.press("Escape");
    await user.select("Bob");
    await user.enter("End", "08:00");
    expect(await user.page.getByRole("alert").innerText()).toContain("before");
    expect(await user.field("End").inputValue()).toBe("11:00");
    expect(await user.answer()).toBe("Optimal Remove 1 interval of weight 20.");
  });

  test("an id that looks like markup is shown as text", async () => {
    const id = "<img src=x onerror=alert(1)>";
    const user = await open();
    await user.load("ids.csv", `id,start,end,weight\n${id},0,9,1\nb,1,8,5\nc,2,7,5\n`);
    await user.select(id);
    await user.region("Selection").getByText("would make too many overlap").waitFor();
    await user.settled();
    expect(await user.mark(0).locator("text").textContent()).toContain(id);
    expect(await user.region("Selection").innerText()).toContain(`${id} is removed`);
    expect(await user.page.locator("img").count()).toBe(0);
  });
});

describe("editing", () => {
  test("the optimum follows weights, terminals, a drag and undo", async () => {
    const user = await withGuests();
    await user.select("Bob");
    await user.enter("Weight", "45");
    expect(await user.answer()).toBe("Optimal Remove 1 interval of weight 30.");
    await user.drag(user.mark(1), user.mark(3));
    expect(await user.answer()).toBe(NO_OVERLAP);
    expect(await user.field("Start").inputValue()).toBe("14:30");
    await user.button("Undo").click();
    expect(await user.answer()).toBe("Optimal Remove 1 interval of weight 30.");
    await user.select("Ann");
    await user.field("Terminal").uncheck();
    expect(await user.answer()).toBe(NO_OVERLAP);
  });

  test("the keyboard alone selects, moves, adds, deletes and undoes", async () => {
    const user = await withGuests();
    const press = async (...keys: string[]): Promise<string> => {
      for (const key of keys) await user.field("Editable picture").press(key);
      return user.answer();
    };
    expect(await press("n", "n", "+")).toBe("Optimal Remove 1 interval of weight 21.");
    await press("Shift+ArrowRight");
    expect([await user.field("Start").inputValue(), await user.field("End").inputValue()]).toEqual(["10:00", "11:05"]);
    expect(await press("Delete")).toBe(NO_OVERLAP);
    expect(await press("Control+z", "a")).toBe("Optimal Remove 2 intervals of weight 22.");
  });

  test("the end of an arc is dragged past midnight, and a line past others", async () => {
    const user = await open();
    await user.load("arcs.csv", "start,end\n18,22\n2,6\n", { "The rows are": "Arcs on a circle", Period: "24" });
    await user.drag(user.mark(0).locator("[data-handle=end]"), user.mark(1).locator("[data-handle=end]"));
    expect([await user.field("Start").inputValue(), await user.field("End").inputValue()]).toEqual(["18", "6"]);
    await user.load("lines.csv", "top,bottom\n1,1\n2,3\n3,2\n");
    expect(await user.answer()).toBe(NOTHING_REMOVED);
    await user.drag(user.mark(0).locator("[data-handle=bottom]"), user.mark(1).locator("[data-handle=bottom]"));
    expect(await user.answer()).toBe("Optimal Remove 1 line of weight 1.");
  });

  test("edges are drawn and deleted, and the classes follow", async () => {
    const user = await withPath();
    expect(await user.answer()).toBe(NOTHING_REMOVED);
    expect(await user.region("Other view").getByRole("heading").innerText()).toBe("Interval model");
    await user.drag(user.mark(0), user.mark(3));
    expect(await user.answer()).toBe("Optimal Remove 1 vertex of weight 1.");
    expect(await user.region("Classes").innerText()).toMatch(/Interval\s+No.*A cycle without a chord/s);
    await user.button("Show the evidence for interval").click();
    await user.settled();
    expect(await user.region("Other view").locator("[data-vertex]").count()).toBe(4);
    await user.select("b");
    await user.button("Delete the edge to c").click();
    expect(await user.answer()).toBe(NOTHING_REMOVED);
  });
});

describe("solving", () => {
  test.each([
    ["Room bookings (intervals)", "Interval"],
    ["Daily shifts (circular arcs)", "Circular-arc"],
    ["Two rankings (permutation)", "Permutation"],
    ["A daily timetable (ring)", "Circular permutation"],
    ["Two cliques (co-bipartite)", "Co-bipartite"],
  ])("%s is solved and in its class, and fits a dark phone", async (name, graphClass) => {
    const user = await open(PAGE, { viewport: { width: 360, height: 740 }, colorScheme: "dark" });
    await user.example(name);
    expect(await user.answer()).toMatch(/^Optimal Remove/);
    expect(await user.region("Classes").innerText()).toMatch(new RegExp(`${graphClass}\\s+Yes`));
    const looks = await user.region("Editor").evaluate((card) => ({
      width: document.documentElement.scrollWidth,
      colors: [
        getComputedStyle(card).backgroundColor,
        getComputedStyle(card.querySelector("svg > rect") as Element).fill,
      ],
    }));
    expect(looks).toEqual({ width: 360, colors: ["rgb(22, 27, 34)", "rgb(22, 27, 34)"] });
  });

  test("a long solve shows progress, and cancelling it leaves the best set with its bound", async () => {
    const user = await open();
    await user.example("A hard graph");
    await user.region("Answer").getByText("lower bound").waitFor();
    await user.button("Cancel").click();
    const [, weight, bound] =
      /^Not proved Remove .* weight ([\d,]+)\. No solution is lighter than ([\d,]+)/.exec(await user.answer()) ?? [];
    expect(Number(bound?.replace(",", ""))).toBeLessThan(Number(weight?.replace(",", "")));
    await user.button("Solve again").click();
    await user.button("Cancel").waitFor();
    await user.button("Undo").click();
    expect(await user.answer()).toBe("Optimal Remove 3 intervals of weight 9.");
  });
});

describe("links", () => {
  test("a shared link opens the same instance", async () => {
    const sender = await withGuests();
    await sender.button("Share").click();
    const receiver = await open(await sender.field("Link").inputValue());
    expect(await receiver.answer()).toBe("Optimal Remove 1 interval of weight 20.");
    expect(await receiver.region("List").innerText()).toBe(await sender.region("List").innerText());
  });

  // People hold links like this one. It must open as it is, whatever else changes.
  const VERSION_1 =
    "#v1=eJxlzlFOwzAMxvGroO85Q2spXfEbF-AAIB6ixKUWaVIlHkyqeiKOwcVQpbIN8WbJ-v3tGdGODMKTvA16UwbptcDAnqSA4EJy7zCQWNRGx6AZY_Ic1p1kdww272x2MJg4S_Kgrm32ewOOfkoSda0MNvS7NHGEwQdnFccF9DJDPAjP6fsLBkVtVtDhod44qK7adf7k9TfQvYFyHiXaANJ85MVsiccgl8KvrprmWte3f3xvQzkHDmd8116ud921r_5pg15O7LdfXpflB4IFaaQ";

  test("a link of the first version opens", async () => {
    const user = await open(PAGE + VERSION_1);
    expect(await user.answer()).toBe("Optimal Remove 1 arc of weight 2.5.");
    expect(await user.region("Answer").innerText()).toContain("Night shifts");
    expect(await user.region("List").innerText()).toMatch(/Zoë\s+22:00\s+06:00\s+5\s+terminal/);
  });

  test("a link that is cut short, or from the future, says so and keeps the work", async () => {
    const user = await withGuests();
    await user.page.goto(PAGE + VERSION_1.slice(0, -9));
    await user.page.getByText("This link is damaged.").waitFor();
    await user.page.goto(`${PAGE}#v3=abc`);
    await user.page.getByText("needs a newer playground").waitFor();
    expect(await user.answer()).toBe("Optimal Remove 1 interval of weight 20.");
  });
});
