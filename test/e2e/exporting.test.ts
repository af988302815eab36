import { readFile } from "node:fs/promises";
import { extractText, getDocumentProxy } from "unpdf";
import { expect, test } from "vitest";
import { readPlan } from "../../src/formats/plan-file.ts";
import { readCsv, readDxf, readSvg, readXlsx } from "../report/export-readers.ts";
import { rectsOf } from "../report/export-sample.ts";
import { PHONE, servePlanner, type Planner } from "./harness.ts";

const visit = servePlanner();

const PARTS = [
  ["=1+1", 2000, 560, 3],
  ["Полка <b>", 412.5, 300, 2],
  ["侧板", 716, 396, 1],
];

async function pasteParts(planner: Planner) {
  await planner.choose("File", "New job");
  const range = [["Name", "Length", "Width", "Quantity"], ...PARTS].map((row) => `${row.join("\t")}\r\n`).join("");
  await planner.page.evaluate((text) => navigator.clipboard.writeText(text), range);
  await planner.page.keyboard.press("Control+V");
  await planner.button("Import 3 parts").click();
}

/** Chooses a kind of export and its settings in the open dialog, and saves the file. */
async function saved({ page }: Planner, kind: string, ...settings: string[]) {
  const dialog = page.getByRole("dialog", { name: "Export" });
  for (const name of [kind, ...settings]) await dialog.getByText(name, { exact: true }).first().click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    dialog.getByRole("button", { name: /^Save/ }).click(),
  ]);
  const bytes = await readFile(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
}

async function pagesOf(bytes: Buffer) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const [, , width, height] = (await pdf.getPage(1)).view;
  return { size: [width, height].map(Math.round), texts: (await extractText(pdf)).text };
}

const wordsOf = (text: string) => new Set(text.match(/[\p{L}\d.]+/gu));

test("a pasted list is solved, and every export holds its plan, also after a reload", async () => {
  const planner = await visit();
  const { page } = planner;
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await pasteParts(planner);
  await planner.solve();
  const { layouts } = readPlan(await planner.save("Save plan"));
  expect(layouts).toHaveLength(2);
  await planner.button("Export").click();

  const report = await pagesOf((await saved(planner, "Cutting plan", "Letter")).bytes);
  expect(report.size).toEqual([612, 792]);
  await page.getByText("Labels", { exact: true }).click();
  await page.getByRole("combobox", { name: "Format" }).selectOption("a4-21");
  await planner.box("Labels to skip").fill("21");
  expect(await planner.button("Save PDF").isDisabled()).toBe(true);
  await planner.box("Labels to skip").fill("20");
  const labels = await pagesOf((await saved(planner, "Labels")).bytes);
  expect(labels.texts).toHaveLength(2);
  for (const [name, , , quantity] of PARTS) {
    expect(report.texts.join()).toContain(name);
    expect(labels.texts.join().split(name)).toHaveLength(quantity + 1);
  }

  const svg = readSvg((await saved(planner, "Drawing", "SVG")).text);
  expect(svg.rects("parts", 2)).toEqual(rectsOf(layouts[1], "part"));
  await page.getByRole("combobox", { name: "Layout" }).selectOption("1");
  const second = await saved(planner, "Drawing", "DXF");
  expect(second.name).toBe("Untitled job layout 2.dxf");
  expect(readDxf(second.text).boxes("PARTS")).toHaveLength(rectsOf(layouts[1], "part").length);

  const tree = readSvg((await saved(planner, "Picture", "SVG", "Cut tree")).text);
  expect(tree.all("pieces", "g").filter((g) => g.getAttribute("class") === "part")).toHaveLength(
    rectsOf(layouts[0], "part").length,
  );
  const png = await saved(planner, "Picture", "PNG", "Pattern");
  const colours = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
    const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
    pen.drawImage(image, 0, 0);
    const pixels = new Set(new Uint32Array(pen.getImageData(0, 0, image.width, image.height).data.buffer));
    return [...pixels].map((abgr) => `#${abgr.toString(16).match(/../g).slice(1).reverse().join("")}`);
  }, png.bytes.toString("base64"));
  for (const rect of svg.all("parts-1", "rect")) expect(colours).toContain(rect.getAttribute("fill"));

  const { Parts, Cuts } = await readXlsx((await saved(planner, "Lists", "XLSX")).bytes);
  expect(Parts.map((row) => [row.Name, row["Length (mm)"], row["Width (mm)"], row.Quantity])).toEqual(PARTS);
  const cuts = await saved(planner, "Lists", "CSV", "Cuts");
  expect(readCsv(cuts.text).map((row) => Number(row["Fence (mm)"]))).toEqual(Cuts.map((row) => row["Fence (mm)"] ?? 0));

  await page.reload();
  await planner.button("Export").click();
  expect((await saved(planner, "Lists")).text).toBe(cuts.text);
});

test("the browser prints the pages of the PDF, also from its own menu, but no plan that is out of date", async () => {
  const planner = await visit();
  const { page } = planner;
  await planner.button("Export").click();
  const report = await pagesOf((await saved(planner, "Cutting plan")).bytes);
  await planner.button("Close").click();

  // Printing to a PDF gives the page no more notice than the browser's menu does.
  const printed = async () => pagesOf(await page.pdf({ preferCSSPageSize: true }));
  let pages: typeof report;
  await expect.poll(async () => (pages = await printed()).texts.length).toBe(report.texts.length);
  const { size, texts } = pages;
  expect(size).toEqual(report.size);
  expect(texts.map(wordsOf)).toEqual(report.texts.map(wordsOf));

  await page.evaluate(() => void (window.print = () => (document.body.dataset.printed = "yes")));
  await page.keyboard.press("Control+P");
  await page.locator("[data-printed]").waitFor({ state: "attached" });

  await planner.typeInCell("Parts", 0, 1, "123");
  await page.keyboard.press("Control+P");
  await planner.waitForAlert("The job has changed");
  expect((await pagesOf(await page.pdf())).texts).toEqual([expect.stringContaining("The job has changed")]);
  await planner.button("Export").click();
  await page.getByRole("dialog").getByText("The job has changed").waitFor();
  expect(await planner.button("Save PDF").isDisabled()).toBe(true);
});

test("the dialog fits a phone, and passes the accessibility rules", async () => {
  const planner = await visit({ ...PHONE, colorScheme: "dark" });
  await planner.button("Export").click();
  await planner.page.getByText("Labels", { exact: true }).click();
  expect(await planner.page.locator(".dialog").evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  expect(await planner.violations(".dialog")).toEqual([]);
});
