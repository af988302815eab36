import type { Job } from "../../core/job.ts";
import { t, type Message } from "../../core/message.ts";
import type { Plan } from "../../core/plan.ts";
import type { LabelOptions } from "../labels/formats.ts";
import { labelPages } from "../labels/label-pages.ts";
import { pageToSvg } from "../pages/page-svg.ts";
import type { Paper } from "../pages/paper.ts";
import { planPages, planTitle } from "../pages/summary-pages.ts";
import { typeset, type LoadFont } from "./typeface.ts";
import { writePdf } from "./write-pdf.ts";

export interface Made<Content> {
  readonly content: Content;
  /** What the user should know, such as a character that no font has. */
  readonly warnings: readonly Message[];
}

interface Printout {
  /** As SVG. */
  readonly pages: string[];
  readonly hasChinese: boolean;
}

type Pdf = Made<Uint8Array<ArrayBuffer>>;

export async function planPdf(job: Job, plan: Plan, paper: Paper, load: LoadFont): Promise<Pdf> {
  const { pages, typeface } = await typeset((measure) => ({ pages: planPages(job, plan, paper, measure) }), load);
  return { content: await writePdf(planTitle(job), pages, typeface), warnings: typeface.warnings() };
}

export async function planPrintout(job: Job, plan: Plan, paper: Paper, load: LoadFont): Promise<Made<Printout>> {
  const { pages, typeface } = await typeset((measure) => ({ pages: planPages(job, plan, paper, measure) }), load);
  const content = { pages: pages.map((page) => pageToSvg(page, typeface)), hasChinese: typeface.hasChinese };
  return { content, warnings: typeface.warnings() };
}

export async function labelsPdf(job: Job, plan: Plan, options: LabelOptions, load: LoadFont): Promise<Pdf> {
  const { pages, warnings, typeface } = await typeset((measure) => labelPages(job, plan, options, measure), load);
  const content = await writePdf(t`${planTitle(job)}: labels`, pages, typeface);
  return { content, warnings: [...warnings, ...typeface.warnings()] };
}
