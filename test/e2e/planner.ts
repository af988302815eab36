import { readFile } from "node:fs/promises";
import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "playwright-core";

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

  /** `menu` is a group of the main menu, such as File or Examples, or else a menu's own button. */
  async choose(menu: string, item: string) {
    const isSubmenu = ["Examples", "Learn", "Job", "Plan", "View"].includes(menu);
    await this.button(isSubmenu || menu === "File" ? "Menu" : menu).click();
    if (isSubmenu) await this.page.getByRole("menuitem", { name: menu, exact: true }).click();
    const list = isSubmenu ? this.page.getByRole("menu", { name: menu, exact: true }) : this.page;
    await list.getByRole("menuitem", { name: item }).click();
    await this.page.getByRole("menu").first().waitFor({ state: "detached" });
  }

  /** Unfolds a pane, or slides it up on a phone. */
  async showPane(pane: "job" | "tree" | "plan") {
    const opener = this.page.locator(`[aria-controls=${pane}-pane][aria-expanded=false]`);
    await this.page.locator(".workspace").waitFor();
    if (await opener.count()) await opener.click();
  }

  tab(name: "Parts" | "Stock" | "Rules") {
    return this.page.getByRole("tab", { name }).click();
  }

  /** On a phone, sends away the pane that is up. */
  showSheet() {
    return this.page.locator(".pane:not([data-folded]) > .pane-grip").click();
  }

  async showOutline() {
    await this.showPane("tree");
    await this.button("Outline").first().click();
    await this.page.getByRole("tree").waitFor();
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
    const canvas = this.page.locator(".workspace-canvas [data-view]");
    const [scale, offsetX, offsetY, isTurned] = (await canvas.getAttribute("data-view"))!.split(",").map(Number);
    const box = (await canvas.boundingBox())!;
    if (isTurned) return [box.x + offsetX + y * scale, box.y + offsetY + x * scale];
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

  /** The job's file, by the shortcut, which is quicker than the menu. */
  async savedJob() {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.page.keyboard.press("Control+s")]);
    return JSON.parse(await readFile(await download.path(), "utf8"));
  }

  /** Drops files on the page, by their names. */
  drop(files: Record<string, string>) {
    return this.page.evaluate((entries) => {
      const dataTransfer = new DataTransfer();
      for (const [name, text] of entries) dataTransfer.items.add(new File([text], name));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    }, Object.entries(files));
  }

  async open(...texts: string[]) {
    await this.page.locator(".workspace").first().waitFor({ state: "attached" });
    await this.drop(Object.fromEntries(texts.map((text, index) => [`file-${index}.json`, text])));
  }

  /** Types in a box, and enters it. */
  async enter(name: string, text: string) {
    await this.box(name).fill(text);
    await this.page.keyboard.press("Enter");
  }

  /** What breaks the rules of accessibility in a part of the page. */
  async violations(within = "html", only?: string) {
    await this.page.locator(within).first().waitFor({ state: "attached" });
    // The legacy mode opens no second tab, which only frames from other origins need.
    const axe = new AxeBuilder({ page: this.page }).setLegacyMode().options({ resultTypes: ["violations"] });
    const { violations } = await (only ? axe.withRules(only) : axe).include(within).analyze();
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  }

  /** The dark theme changes only colours, so only the rule on contrast is asked again. */
  async violationsInBothThemes(within = "html") {
    const inLight = await this.violations(within);
    await this.setSystemTheme("dark");
    const inDark = await this.violations(within, "color-contrast");
    await this.setSystemTheme("light");
    return [...inLight, ...inDark];
  }

  async setSystemTheme(colorScheme: "light" | "dark") {
    await this.page.emulateMedia({ colorScheme });
    await this.page.locator(`html[data-theme=${colorScheme}]`).waitFor({ state: "attached" });
    await this.page.waitForFunction(() => !document.getAnimations().some((each) => each instanceof CSSTransition));
  }
}
