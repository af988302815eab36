import { InputError } from "../../core/input-error.ts";
import type { Job } from "../../core/job.ts";
import type { Plan } from "../../core/plan.ts";
import type { LabelOptions } from "../../report/labels/formats.ts";
import type { Paper } from "../../report/pages/paper.ts";
import { addPrintFonts } from "./documents-fonts.ts";
import type { DocumentReply, DocumentRequest, DocumentResults } from "./documents-protocol.ts";
import { runTask } from "./task.ts";

/** Hears what the user should know of a document that was made all the same, such as a character that no font has. */
export type Warn = (message: string) => void;

export function makePlanPdf(
  job: Job,
  plan: Plan,
  { paper, onWarning }: { readonly paper: Paper; readonly onWarning?: Warn },
): Promise<Uint8Array<ArrayBuffer>> {
  return inWorker({ kind: "plan", job, plan, paper }, onWarning);
}

export function makeLabelsPdf(
  job: Job,
  plan: Plan,
  { sheet, skip, onWarning }: LabelOptions & { readonly onWarning?: Warn },
): Promise<Uint8Array<ArrayBuffer>> {
  return inWorker({ kind: "labels", job, plan, options: { sheet, skip } }, onWarning);
}

/** The PDF's pages as upright SVG at the paper's size, to put in this document and print with no margin. */
export async function printPages(job: Job, plan: Plan, paper: Paper, onWarning?: Warn): Promise<string[]> {
  const { pages, hasChinese } = await inWorker({ kind: "print", job, plan, paper }, onWarning);
  await addPrintFonts(hasChinese);
  return pages;
}

/** Each document has a worker of its own, which takes its fonts and its memory with it when it ends. */
function inWorker<Kind extends DocumentRequest["kind"]>(
  request: DocumentRequest & { readonly kind: Kind },
  onWarning?: Warn,
): Promise<DocumentResults[Kind]> {
  const worker = new Worker(new URL("./documents-worker.ts", import.meta.url), { type: "module" });
  return runTask<DocumentReply<Kind>, DocumentResults[Kind]>(worker, request, (reply, done) => {
    if ("failure" in reply) throw reply.isInput ? new InputError(reply.failure) : new Error(reply.failure);
    for (const warning of reply.warnings) onWarning?.(warning);
    done(reply.content);
  });
}
