import { readFile } from "node:fs/promises";
import { type Browser, type BrowserContextOptions, chromium, type Locator, type Page } from "playwright-core";
import { chromiumPath } from "./chromium.js";

/** The built page, opened from disk. */
export const PAGE = new URL("../dist/index.html", import.meta.url).href;
/** Only a hang takes this long, even on a loaded machine. */
const PATIENCE_MS = 120_000;

const QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-gpu"];

/** Falls back on an installed Chrome. */
export async function launch(): Promise<Browser> {
  const executablePath = await chromiumPath();
  return chromium.launch({
    ...(executablePath ? { executablePath } : { channel: "chrome" }),
    args: QUIET,
    timeout: PATIENCE_MS,
  });
}

export const SIZES: [name: string, options: BrowserContextOptions][] = [
  ["a desktop", {}],
  ["a phone", { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true }],
];

/** The page as a user sees it. */
export class Playground {
  /** Uncaught errors, console errors, alerts and requests to a network. There should be none. */
  readonly faults: string[] = [];
  readonly page: Page;

  private constructor(page: Page) {
    this.page = page;
    page.setDefaultTimeout(PATIENCE_MS);
    page.on("pageerror", (error) => this.faults.push(String(error)));
    page.on("console", (entry) => entry.type() === "error" && this.faults.push(entry.text()));
    page.on("request", (request) => /^(file|blob|data):/.test(request.url()) || this.faults.push(request.url()));
    page.on("dialog", (dialog) => {
      this.faults.push(`alert: ${dialog.message()}`);
      dialog.dismiss();
    });
  }

  static async open(browser: Browser, address = PAGE, options: BrowserContextOptions = {}): Promise<Playground> {
    const playground = new Playground(await browser.newPage({ viewport: { width: 1280, height: 1000 }, ...options }));
    await playground.page.goto(address);
    await playground.settled();
    return playground;
  }

  region(name: "Answer" | "Editor" | "Other view" | "Selection" | "List" | "Classes"): Locator {
    return this.page.getByRole("region", { name, exact: true });
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  field(label: string): Locator {
    return this.page.getByLabel(label, { exact: true });
  }

  /** Whether the page, and any dialog, fits the width of the screen. */
  fits(): Promise<boolean> {
    return this.page.evaluate(() =>
      [document.documentElement, ...document.querySelectorAll("dialog")].every(
        (box) => box.scrollWidth <= box.clientWidth,
      ),
    );
  }

  /** The mark of the vertex with this number, from 0, in the editor. */
  mark(v: number): Locator {
    return this.region("Editor").locator(`[data-vertex="${v}"]`);
  }

  /** Waits until nothing is being solved or drawn. */
  async settled(): Promise<void> {
    await this.region("Answer").waitFor();
    await this.page.evaluate(async () => {
      // One stage hands over to the next within a frame, so a few calm frames in a row mean that all are done.
      for (let calm = 0; calm < 4; calm = document.querySelector('[aria-busy="true"]') ? 0 : calm + 1) {
        await new Promise(requestAnimationFrame);
      }
    });
  }

  async answer(): Promise<string> {
    await this.settled();
    return this.region("Answer").getByRole("status").innerText();
  }

  async example(name: string): Promise<void> {
    await this.button("Examples").click();
    await this.button(name).click();
  }

  /** Opens the dialog on a file, and sets its options by their labels. */
  async choose(name: string, content: string | Buffer, options: Record<string, string> = {}): Promise<void> {
    await this.button("Open…").click();
    await this.page
      .getByLabel("Choose a file")
      .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
    // A file that leaves nothing to ask opens at once.
    await this.page.getByText(name).first().waitFor();
    await this.set(options);
  }

  /** Sets options in the dialog by their labels. */
  async set(options: Record<string, string>): Promise<void> {
    await this.settled();
    for (const [label, value] of Object.entries(options)) {
      const control = this.page.getByRole("dialog").getByLabel(label, { exact: true });
      if (await control.evaluate((element) => element instanceof HTMLSelectElement)) await control.selectOption(value);
      else await control.fill(value);
      await this.settled();
    }
  }

  async load(name: string, content: string | Buffer, options?: Record<string, string>): Promise<void> {
    await this.choose(name, content, options);
    if (await this.page.getByRole("dialog").isVisible()) await this.button("Load").click();
    await this.settled();
  }

  async select(id: string): Promise<void> {
    await this.region("List").getByRole("button", { name: id, exact: true }).click();
  }

  async enter(label: string, value: string): Promise<void> {
    await this.field(label).fill(value);
    await this.field(label).press("Enter");
  }

  async centre(target: Locator): Promise<{ x: number; y: number }> {
    await this.settled();
    return target.evaluate((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return { x: x + width / 2, y: y + height / 2 };
    });
  }

  async drag(source: Locator, target: Locator): Promise<void> {
    await this.settled();
    await this.field("Editable picture").evaluate((picture) => picture.scrollIntoView());
    const [from, to] = [await this.centre(source), await this.centre(target)];
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 4 });
    await this.page.mouse.up();
  }

  async download(label: string): Promise<{ name: string; text: string }> {
    await this.settled();
    await this.button("Download").click();
    const [file] = await Promise.all([this.page.waitForEvent("download"), this.button(label).click()]);
    return { name: file.suggestedFilename(), text: await readFile(await file.path(), "utf8") };
  }
}
