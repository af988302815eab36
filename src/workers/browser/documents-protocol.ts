import type { Job } from "../../core/job.ts";
import type { Plan } from "../../core/plan.ts";
import type { LabelOptions } from "../../report/labels/formats.ts";
import type { Paper } from "../../report/pages/paper.ts";
import type { Made, Printout } from "../../report/pdf/documents.ts";

export type DocumentRequest = { readonly job: Job; readonly plan: Plan } & (
  | { readonly kind: "plan" | "print"; readonly paper: Paper }
  | { readonly kind: "labels"; readonly options: LabelOptions }
);

export interface DocumentResults {
  readonly plan: Uint8Array<ArrayBuffer>;
  readonly labels: Uint8Array<ArrayBuffer>;
  readonly print: Printout;
}

export type DocumentReply<Kind extends keyof DocumentResults = keyof DocumentResults> =
  Made<DocumentResults[Kind]> | { readonly failure: string; readonly isInput: boolean };
