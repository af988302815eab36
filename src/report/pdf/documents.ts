import { SIDES, type Job } from "../../core/job.ts";
import { t, type Message } from "../../core/message.ts";
import type { Plan } from "../../core/plan.ts";
import type { LabelOptions } from "../labels/formats.ts";
import { labelPages } from "../labels/label-pages.ts";
import { pageToSvg } from "../pages/page-svg.ts";
import type { Paper } from "../pages/paper.ts";
import { planPages } from "../pages/plan-pages.ts";
import { planTitle } from "../pages/summary-pages.ts";
import { loadTypeface, type LoadFont, type Typeface } from "./typeface.ts";
import { writePdf } from "./write-pdf.ts";

export interface Made<Content> {
  readonly content: Content;
  /** What the user should know, such as a character that no font has. */
  readonly warnings: readonly Message[];
}

export interface Printout {
  /** As SVG. */
  readonly pages: string[];
  readonly hasChinese: boolean;
}

type Pdf = Made<Uint8Array<ArrayBuffer>>;

function typefaceFor(job: Job, plan: Plan, load: LoadFont): Promise<Typeface> {
  const texts = [
    job.name,
    ...job.sheets.flatMap(({ id, material }) => [id, material]),
    ...job.parts.flatMap(({ id, name, stack, edges }) => [id, name, stack, ...SIDES.map((side) => edges[side]?.band)]),
    ...(job.grainGroups ?? []).map(({ id }) => id),
    ...plan.unplaced.map(({ reason }) => reason),
  ];
  return loadTypeface(
    texts.map((text) => text ?? ""),
    load,
  );
}

export async function planPdf(job: Job, plan: Plan, paper: Paper, load: LoadFont): Promise<Pdf> {
  const typeface = await typefaceFor(job, plan, load);
  const content = await writePdf(planTitle(job), planPages(job, plan, paper, typeface.measure), typeface);
  return { content, warnings: typeface.warnings() };
}

export async function planPrintout(job: Job, plan: Plan, paper: Paper, load: LoadFont): Promise<Made<Printout>> {
  const typeface = await typefaceFor(job, plan, load);
  const pages = planPages(job, plan, paper, typeface.measure).map((page) => pageToSvg(page, typeface));
  return { content: { pages, hasChinese: typeface.hasChinese }, warnings: typeface.warnings() };
}

export async function labelsPdf(job: Job, plan: Plan, options: LabelOptions, load: LoadFont): Promise<Pdf> {
  const typeface = await typefaceFor(job, plan, load);
  const { pages, warnings } = labelPages(job, plan, options, typeface.measure);
  const content = await writePdf(t`${planTitle(job)}: labels`, pages, typeface);
  return { content, warnings: [...warnings, ...typeface.warnings()] };
}
