import { describe, expect, it, onTestFinished } from "vitest";
import { glassOrder, kitchen } from "../../../src/app/examples/examples.ts";
import { partsIn } from "../../../src/core/cut-tree/tree.ts";
import { byId, cutSize, DEFAULT_RULES } from "../../../src/core/job.ts";
import { english, setLanguage } from "../../../src/core/message.ts";
import { sawPlan } from "../../../src/core/saw/saw-plan.ts";
import { shoppingOf } from "../../../src/core/shopping.ts";
import { drawPattern, drawSheet } from "../../../src/report/drawing.ts";
import { layoutViews } from "../../../src/report/pages/layout-views.ts";
import { printedLayouts } from "../../../src/report/pages/printed-layout.ts";
import { planPdf, planPrintout } from "../../../src/report/pdf/documents.ts";
import { AWKWARD, loadFont, NAMES, orderOf, planOf, TINY } from "./jobs.ts";
import { readPdf } from "./read-pdf.ts";

const size = ({ width, height }) => `${width / 1e6} × ${height / 1e6}`;
const packed = (text) => text.replace(/\s/g, "");

async function printed(job, paper = "a4", load = loadFont) {
  const plan = await planOf(job);
  const { content, warnings } = await planPdf(job, plan, paper, load);
  const pages = await readPdf(content);
  return { plan, pages, warnings: warnings.map(english), text: pages.map(({ text }) => text).join(" ") };
}

let awkward;
const printedAwkward = () => (awkward ??= printed(AWKWARD));

function expectInsideMargins(pages) {
  for (const { items, width, height } of pages) {
    const strays = items.filter(({ x, y, length, turned, size: type }) => {
      return x < 28 || x + (turned ? 0 : length) > width - 28 || y < 28 || y > height - 28 || type < 6.49;
    });
    expect(strays).toEqual([]);
  }
}

describe("the plan as a PDF", () => {
  it.each([
    ["a kitchen", kitchen(), "a4", [595, 842]],
    ["glass", glassOrder(), "letter", [612, 792]],
    ["tiny parts", TINY, "letter", [612, 792]],
  ])("lists the sheets, parts and cuts of %s", async (_name, job, paper, points) => {
    const { plan, pages, warnings } = await printed(job, paper);
    expect(warnings).toEqual([]);
    for (const { width, height } of pages) expect([width, height].map(Math.round)).toEqual(points);
    expectInsideMargins(pages);
    for (const line of shoppingOf(job, plan.layouts).toBuy)
      expect(pages[0].text).toContain(`${line.count} ${size(line)}`);

    const saw = sawPlan(job, plan.layouts);
    plan.layouts.forEach(({ root, count }, index) => {
      const own = pages.filter(({ text }) => text.startsWith(`Layout ${index + 1} of ${plan.layouts.length}`));
      const text = own.map((page) => page.text).join(" ");
      expect(text).toContain(`Cut ${count} sheet`);
      const copies = new Map();
      for (const { part } of partsIn(root)) copies.set(part, (copies.get(part) ?? 0) + 1);
      for (const [id, each] of copies) {
        const part = byId(job.parts).get(id);
        expect(text).toContain(
          `${part.name} ${id} ${each} ${count > 1 ? `${each * count} ` : ""}${size(cutSize(part))}`,
        );
      }
      const rows = text.split(/pieces come off|Detail 1/)[1].matchAll(/(\d+)(?:–(\d+))? (\S+ × \S+) (\S+)/g);
      const passes = saw.passesOf(index).filter(({ kind }) => kind === "cut");
      const listed = [...rows].flatMap(([, first, last = first, piece, fence]) => {
        expect(piece).toBe(size(passes.find(({ number }) => number === Number(first)).board));
        return Array.from({ length: last - first + 1 }, (_, step) => [Number(first) + step, fence]);
      });
      expect(listed).toEqual(passes.map(({ number, fence, comesOff }) => [number, comesOff ? `${fence / 1e6}` : "–"]));
    });
  });

  it("writes a key on every part, in the whole drawing or in a detail", async () => {
    const [layout] = printedLayouts(TINY, (await planOf(TINY)).layouts);
    const pattern = drawPattern(TINY, layout.layout, layout.cuts, "light");
    const measure = (text) => 0.6 * text.length;
    const subject = { job: TINY, printed: layout, pattern, sheet: drawSheet(TINY, layout.sheet), measure };
    const { whole, details } = layoutViews(subject, 520, 420);
    expect(details.length).toBeGreaterThan(0);
    const bare = partsIn(layout.layout.root).filter((node) => {
      const isKeyed = [whole, ...details].some(({ view, shapes }) => {
        const { left, top, right, bottom } = view.whole(node);
        const { key } = layout.parts.get(node.part);
        return shapes.some(({ text, x, y }) => text?.startsWith(key) && x > left && x < right && y > top && y < bottom);
      });
      return !isKeyed;
    });
    expect(bare).toEqual([]);
  });

  it("gives a repeated layout its count, and its parts their totals", async () => {
    const job = orderOf([["Half", 2800, 1030, 24]]);
    const plan = await planOf(job);
    const layouts = [{ ...plan.layouts[0], count: 12 }];
    const [, { text }] = await readPdf((await planPdf(job, { ...plan, layouts }, "a4", loadFont)).content);
    expect(text).toContain("Cut 12 sheets Sheets 1–12");
    expect(text).toContain("A Half P1 2 24 2800 × 1030");
  });

  it("counts the trims as cuts, and states a kerf of 0 too", async () => {
    const trim = { left: 10e6, right: 10e6, bottom: 10e6, top: 10e6 };
    const rules = { ...DEFAULT_RULES, trim };
    const [summary, layout] = (await printed(orderOf([["Half", 1390, 2050, 2]], { rules }))).pages;
    // 2800, 2060, 2790 and 2050 for the trims, and 2050 for the one cut.
    expect(summary.text).toContain("Cuts, with trims 5 Cut length 11.8 m");
    for (const { text } of [summary, layout]) expect(text).toContain("kerf 0");
  });

  it("prints a plan with no layouts, and a sheet that needs no cut", async () => {
    expect((await printed(orderOf([["Too long", 5000, 400, 1]]))).text).toMatch(/Not placed .* Page 1 of 1$/);
    expect((await printed(orderOf([["Whole", 2800, 2070, 1]]))).text).toContain("Cuts none");
  });

  it("prints any name as text, and says which characters it could not", async () => {
    const { pages, text, warnings } = await printedAwkward();
    for (const name of [AWKWARD.name, ...NAMES]) expect(packed(text)).toContain(packed(name));
    expect(text).toContain("Bell[U+0007] [U+05D0] [U+1F600] next");
    expect(warnings).toEqual([expect.stringContaining("U+0007, א (U+05D0), 😀 (U+1F600)")]);
    expect(text).toMatch(/Not placed .* Too long 5000 × 400 3 /);
    expect(text).toContain("900 × 600.25");
    // A call-out, for a part too thin to write on.
    expect(text).toMatch(/[A-Z] · 500 × 12/);
    expectInsideMargins(pages);
  });

  it("loads the Chinese font only for a job that needs it", async () => {
    const loaded = [];
    await printed(orderOf([["Łódź Їжак 😀", 600, 400, 1]]), "a4", (name) => (loaded.push(name), loadFont(name)));
    expect(loaded).toEqual(["regular", "strong"]);
  });

  it("loads it for a Latin job too, when the reader's language needs it", async () => {
    setLanguage("zh", { Why: ["原因"] });
    onTestFinished(() => setLanguage("en", {}));
    const { text, warnings } = await printed(orderOf([["Too long", 5000, 400, 1]]));
    expect(text).toContain("原因");
    expect(warnings).toEqual([]);
  });

  it("has the same text as the pages for printing", async () => {
    const { plan, pages } = await printedAwkward();
    const { content } = await planPrintout(AWKWARD, plan, "a4", loadFont);
    const signs = { amp: "&", lt: "<", gt: ">", quot: '"' };
    const textOf = (svg) => svg.replace(/<[^>]*>/g, "").replace(/&(\w+);/g, (_, name) => signs[name]);
    expect(content.pages.map(textOf).map(packed)).toEqual(pages.map(({ text }) => packed(text)));
  });
});
