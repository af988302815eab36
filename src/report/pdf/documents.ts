import { InputError } from "../../core/input-error.ts";
import type { Job } from "../../core/job.ts";
import { EXPORT_LIMITS } from "../../core/limits.ts";
import { countValue, msg, t, type Message } from "../../core/message.ts";
import type { Plan } from "../../core/plan.ts";
import type { MeasureText } from "../label-fit.ts";
import type { LabelOptions } from "../labels/formats.ts";
import { labelPages } from "../labels/label-pages.ts";
import { pageToSvg } from "../pages/page-svg.ts";
import type { Paper } from "../pages/paper.ts";
import { planPages, planTitle } from "../pages/summary-pages.ts";
import { cutsListed } from "../volumes.ts";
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

/** `volume` is an index into `planVolumes`. */
export async function planPdf(job: Job, plan: Plan, paper: Paper, load: LoadFont, volume = 0): Promise<Pdf> {
  const layOut = (measure: MeasureText) => ({ pages: planPages(job, plan, paper, measure, volume) });
  const { pages, typeface } = await typeset(layOut, load);
  return { content: await writePdf(planTitle(job), pages, typeface), warnings: typeface.warnings() };
}

export async function planPrintout(job: Job, plan: Plan, paper: Paper, load: LoadFont): Promise<Made<Printout>> {
  const { cuts, layouts } = EXPORT_LIMITS.printout;
  if (plan.layouts.length > layouts || cutsListed(job, plan.layouts) > cuts) {
    throw new InputError(
      msg`The limit for printing from the page is ${countValue(layouts)} layouts and ${countValue(cuts)} cuts. Save the PDF, and print that`,
    );
  }
  const { pages, typeface } = await typeset((measure) => ({ pages: planPages(job, plan, paper, measure) }), load);
  const content = { pages: pages.map((page) => pageToSvg(page, typeface)), hasChinese: typeface.hasChinese };
  return { content, warnings: typeface.warnings() };
}

export async function labelsPdf(job: Job, plan: Plan, options: LabelOptions, load: LoadFont): Promise<Pdf> {
  const { pages, warnings, typeface } = await typeset((measure) => labelPages(job, plan, options, measure), load);
  const content = await writePdf(t`${planTitle(job)}: labels`, pages, typeface);
  return { content, warnings: [...warnings, ...typeface.warnings()] };
}
