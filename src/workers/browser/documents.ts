// TEMPORARY: use inWorker("planPdf", "labelsPdf" or "printout", ...)
import type { Job } from "../../core/job.ts";
import type { Plan } from "../../core/plan.ts";
import type { LabelOptions } from "../../report/labels/formats.ts";
import type { Paper } from "../../report/pages/paper.ts";
import { addPrintFonts } from "./documents-fonts.ts";
import { inWorker } from "./bridge.ts";
import type { Made } from "../../report/pdf/documents.ts";

/** Hears what the user should know of a document that was made all the same, such as a character that no font has. */
export type Warn = (message: string) => void;

export function makePlanPdf(
  job: Job,
  plan: Plan,
  { paper, onWarning }: { readonly paper: Paper; readonly onWarning?: Warn },
): Promise<Uint8Array<ArrayBuffer>> {
  return told(inWorker("planPdf", [job, plan, paper]), onWarning);
}

export function makeLabelsPdf(
  job: Job,
  plan: Plan,
  { sheet, skip, onWarning }: LabelOptions & { readonly onWarning?: Warn },
): Promise<Uint8Array<ArrayBuffer>> {
  return told(inWorker("labelsPdf", [job, plan, { sheet, skip }]), onWarning);
}

/** The PDF's pages as upright SVG at the paper's size, to put in this document and print with no margin. */
export async function printPages(job: Job, plan: Plan, paper: Paper, onWarning?: Warn): Promise<string[]> {
  const { pages, hasChinese } = await told(inWorker("printout", [job, plan, paper]), onWarning);
  await addPrintFonts(hasChinese);
  return pages;
}

async function told<T>(making: Promise<Made<T>>, onWarning?: Warn): Promise<T> {
  const { content, warnings } = await making;
  for (const warning of warnings) onWarning?.(warning);
  return content;
}
