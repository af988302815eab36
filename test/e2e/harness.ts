import { readFile } from "node:fs/promises";
import type { Browser, BrowserContext, BrowserContextOptions, Page } from "playwright-core";
import { preview, type PreviewServer } from "vite";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launchChromium } from "../../tooling/chromium.ts";

/** `npm test` builds dist/site first. Set SHEETWISE_SITE to test another build. */
export const SITE = process.env.SHEETWISE_SITE ?? "dist/site";

export const DESKTOP = { viewport: { width: 1440, height: 900 } };
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** What has gone wrong in this test. A test that causes a fault on purpose takes it out. */
export const faults: string[] = [];

/** Records each error, breach of the security policy and request to another origin, in any tab or worker. */
export async function watchForFaults(context: BrowserContext, origin: string): Promise<void> {
  context.on("weberror", (event) => faults.push(event.error().message));
  context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.on("request", (request) => new URL(request.url()).origin !== origin && faults.push(request.url()));
  // The browser logs nothing for a refused eval that its caller catches.
  await context.addInitScript(() =>
    addEventListener("securitypolicyviolation", ({ effectiveDirective, blockedURI, sourceFile }) =>
      console.error(`Breach of ${effectiveDirective}: ${blockedURI} in ${sourceFile}`),
    ),
  );
}

/**
 * Serves the built site from a sub-path for one test file. The function it returns makes a first visit, and waits
 * for the example's plan. Any of the `faults` fails the test.
 * The service worker is off unless a test allows it, as it would fetch the whole site on each visit.
 */
export function servePlanner() {
  let server: PreviewServer;
  let browser: Browser;

  beforeAll(async () => {
    const host = "127.0.0.1";
    server = await preview({ configFile: false, base: "/shop/", build: { outDir: SITE }, preview: { host, port: 0 } });
    browser = await launchChromium();
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  return async (options: BrowserContextOptions = DESKTOP) => {
    const address = new URL(server.resolvedUrls!.local[0]);
    const context = await browser.newContext({ serviceWorkers: "block", ...options });
    await watchForFaults(context, address.origin);
    const page = await context.newPage();
    await page.goto(address.href);
    const planner = new Planner(page);
    await planner.waitForStatus("Proven optimal");
    return planner;
  };
}

/** The page, in the words of the person who uses it. */
export class Planner {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  button(name: string) {
    return this.page.getByRole("button", { name, exact: true });
  }

  box(name: string) {
    return this.page.getByRole("textbox", { name, exact: true });
  }

  rows(grid: string) {
    return this.page.getByRole("grid", { name: grid }).locator(".rdg-row");
  }

  /** Rows and columns count from 0. */
  cell(grid: string, row: number, column: number) {
    return this.rows(grid).nth(row).getByRole("gridcell").nth(column);
  }

  async typeInCell(grid: string, row: number, column: number, text: string) {
    await this.cell(grid, row, column).click();
    await this.page.keyboard.type(`${text}\n`);
  }

  async choose(menu: string, item: string) {
    await this.button(menu).click();
    await this.page.getByRole("menuitem", { name: item }).click();
    await this.page.getByRole("menu").waitFor({ state: "detached" });
  }

  waitForStatus(text: string) {
    return this.page.locator(".badge:visible", { hasText: text }).waitFor();
  }

  waitForAlert(text: string) {
    return this.page.getByRole("alert").filter({ hasText: text }).first().waitFor();
  }

  async solve() {
    await this.button("Solve").click();
    await this.waitForStatus("Proven optimal");
  }

  figure(name: string) {
    return this.page
      .locator(".figures div", { has: this.page.getByText(name, { exact: true }) })
      .locator("dd")
      .innerText();
  }

  /** Where a point of the sheet, in the job's unit, is on the screen. */
  async onScreen(x: number, y: number): Promise<[number, number]> {
    const canvas = this.page.locator(".workspace [data-view]");
    const [scale, offsetX, offsetY] = (await canvas.getAttribute("data-view"))!.split(",").map(Number);
    const box = (await canvas.boundingBox())!;
    return [box.x + offsetX + x * scale, box.y + offsetY - y * scale];
  }

  async drag(from: [number, number], to: [number, number]) {
    const [start, end] = [await this.onScreen(...from), await this.onScreen(...to)];
    await this.page.mouse.move(...start);
    await this.page.mouse.down();
    await this.page.mouse.move(...end, { steps: 6 });
    await this.page.mouse.up();
  }

  /** The text of the file that a command of the File menu saves. */
  async save(item: string) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.choose("File", item)]);
    return readFile(await download.path(), "utf8");
  }

  async open(...texts: string[]) {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.choose("File", "Open")]);
    await chooser.setFiles(
      texts.map((text, index) => ({
        name: `file-${index}.json`,
        mimeType: "application/json",
        buffer: Buffer.from(text),
      })),
    );
  }
}
