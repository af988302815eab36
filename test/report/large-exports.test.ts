import { expect, test } from "vitest";
import { gridPlan } from "../../bench/grid-plan.ts";
import { labelPages } from "../../src/report/labels/label-pages.ts";
import { planPages } from "../../src/report/pages/summary-pages.ts";
import { planPrintout } from "../../src/report/pdf/documents.ts";
import { writePlanFile } from "../../src/report/plan-files.ts";
import { labelVolumes, planVolumes } from "../../src/report/volumes.ts";
import { loadFont } from "./pdf/jobs.ts";

const measure = (text) => 0.5 * text.length;
const textOf = ({ shapes }) => shapes.map((shape) => (shape.shapes ? textOf(shape) : (shape.text ?? ""))).join(" ");
const repeated = ({ job, plan }, length) => ({ job, plan: { ...plan, layouts: Array(length).fill(plan.layouts[0]) } });
const long = repeated(gridPlan(1, 5, 4), 2502);

test("a long plan comes in volumes, whose layouts, sheets and cuts are numbered on", () => {
  const { job, plan } = long;
  // A layout has 19 cuts.
  expect(planVolumes(job, repeated(long, 2633).plan.layouts)).toEqual([
    { from: 0, to: 2631 },
    { from: 2631, to: 2633 },
  ]);
  const pages = planPages(job, repeated(long, 2633).plan, "a4", measure, 1).map(textOf);
  expect(pages.filter((text) => text.includes("Cut 1 sheet"))).toHaveLength(2);
  expect(pages[0]).toContain("volume 2 of 2");
  expect(pages.join()).toMatch(/Layout 2,632 of 2,633 .* Sheet 2632 .* 49990 /);
  expect(() => planPages(job, plan, "a4", measure, 1)).toThrow("There is no volume 2");
  const bare = repeated(gridPlan(1, 1, 1), 5001);
  expect(planVolumes(bare.job, bare.plan.layouts).map(({ to }) => to)).toEqual([5000, 5001]);
});

test("the labels of a second volume go on where the first ends", () => {
  const { job, plan } = gridPlan(1, 3, 1);
  const layouts = [{ ...plan.layouts[0], count: 6667 }];
  expect(labelVolumes(job, layouts).map(({ from, to }) => to - from)).toEqual([20_000, 1]);
  const { pages } = labelPages(job, { ...plan, layouts }, { sheet: "roll-4x2in", volume: 1 }, measure);
  expect(pages.map(textOf)).toEqual([expect.stringContaining("Sheet 6667 · Layout 1/C")]);
});

test("what is made whole in memory is refused past its limit, with a way on", async () => {
  const { job, plan } = repeated(long, 2633);
  await expect(writePlanFile(job, plan, { format: "xlsx" })).rejects.toThrow(/limit for XLSX is 50,000.*as CSV/);
  await expect(planPrintout(job, plan, "a4", loadFont)).rejects.toThrow(/20,000 cuts. Save the PDF/);
  const dense = gridPlan(1, 250, 201);
  for (const picture of ["pattern", "tree"]) {
    const writing = writePlanFile(dense.job, dense.plan, { format: "picture", picture, layout: 0 });
    await expect(writing).rejects.toThrow(/limit is 20,000. Export it as a drawing/);
  }
  expect(() => planPages(dense.job, dense.plan, "a4", measure)).toThrow(/50,249 cuts, and the limit is 50,000/);
});

test.each([{ format: "dxf" }, { format: "csv", list: "cuts" }])("%j comes in chunks", async (request) => {
  const content = await writePlanFile(long.job, long.plan, request);
  const { value, done } = content.next();
  expect([done, Math.round(value.length / 1e6)]).toEqual([false, 1]);
});
