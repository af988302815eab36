import { beforeAll, expect, test } from "vitest";
import { setsIn } from "../../../src/core/grain-sets.ts";
import { jobFromJson } from "../../../src/formats/job-file.ts";
import { matchMarks } from "../../../src/report/grain-marks.ts";
import { labelsPdf, planPdf } from "../../../src/report/pdf/documents.ts";
import { patternPicture } from "../../../src/report/svg/pattern-picture.ts";
import { writeSvg } from "../../../src/report/svg/layers.ts";
import { CHEST, CHEST_GROUP } from "../../e2e/chest.ts";
import { loadFont, planOf } from "./jobs.ts";
import { readPdf } from "./read-pdf.ts";

const job = jobFromJson({ ...CHEST, grainGroups: [CHEST_GROUP] });
let plan;
beforeAll(async () => void (plan = await planOf(job)));

test("each cut within a set has two marks, in its kerf", () => {
  const [{ root }] = plan.layouts;
  const cuts = setsIn(job, root).flatMap(({ fronts }) => fronts.slice(1).map(({ node }) => node.y - 1_500_000));
  expect(cuts).toHaveLength(4);
  expect(matchMarks(job, root).map(({ y }) => y)).toEqual(cuts.flatMap((y) => [y, y]));
});

test("a drawing has those marks, and a picture has them and their key", () => {
  const marksIn = (svg: string) => svg.split('class="match"').length - 1;
  const picture = patternPicture(job, plan, 0);
  expect([marksIn([...writeSvg(job, plan, 0)].join("")), marksIn(picture)]).toEqual([8, 9]);
  expect(picture).toContain("Matched grain");
  expect(patternPicture(jobFromJson(CHEST), plan, 0)).not.toContain("Matched grain");
});

test("the plan names the group, in the legend and beside its parts", async () => {
  const pages = await readPdf((await planPdf(job, plan, "a4", loadFont)).content);
  const texts = pages.flatMap(({ items }) => items.map(({ text }) => text));
  expect(texts.filter((text) => text === "Chest")).toHaveLength(2);
  expect(texts.filter((text) => text === "Matched grain")).toHaveLength(2);
});

test.each(["roll-62x29mm", "roll-100x50mm"])(
  "on %s, each front has its place, and the spare has none",
  async (sheet) => {
    const pages = await readPdf((await labelsPdf(job, plan, { sheet }, loadFont)).content);
    const places = pages.flatMap(({ text }) => /Chest · (set \d, \d\/3)/.exec(text)?.[1] ?? []);
    expect(places.sort()).toEqual([1, 2].flatMap((set) => [1, 2, 3].map((place) => `set ${set}, ${place}/3`)));
  },
);

test("a group's name is printed where it is the job's only Chinese", async () => {
  const named = { ...job, grainGroups: [{ ...job.grainGroups[0], id: "抽屉" }] };
  const made = [await planPdf(named, plan, "a4", loadFont), await labelsPdf(named, plan, { sheet: "a4-21" }, loadFont)];
  for (const { content, warnings } of made) {
    expect(warnings).toEqual([]);
    expect((await readPdf(content)).map(({ text }) => text).join()).toContain("抽屉");
  }
});
