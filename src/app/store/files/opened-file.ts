import { InputError } from "../../../core/input-error.ts";
import { byId, type Job } from "../../../core/job.ts";
import { msg } from "../../../core/message.ts";
import type { Plan } from "../../../core/plan.ts";
import { unproven } from "../../../core/proof.ts";
import { naming } from "../../../formats/field-errors.ts";
import { examined, type Solved } from "../../storage/document.ts";
import type { DocumentSlice } from "../document-slice.ts";

export interface OpenedFile {
  readonly name: string;
  readonly text: string;
}

/** A plan may break any rule and still be shown, as long as there is a sheet to show it on. */
export function openedPlan(job: Job, { name, text }: OpenedFile, read: (text: string) => Plan): Solved {
  const plan = naming(name, () => read(text));
  const sheets = byId(job.sheets);
  const hasItsSheet = plan.layouts.some(({ sheet }) => sheets.has(sheet));
  // A new job's one sheet has the id that most jobs give their first.
  if (plan.layouts.length > 0 && !(hasItsSheet && job.parts.length > 0)) {
    throw new InputError(
      hasItsSheet
        ? msg`${name} is a plan for another job: this one has no parts. Open its job first.`
        : msg`${name} is a plan for another job: this one has none of its sheets. Open its job first.`,
    );
  }
  return examined(job, unproven(plan));
}

export function showOpened(document: DocumentSlice, job: Job | undefined, solved: Solved | undefined): void {
  if (job) document.openJob(job, solved);
  else if (solved) document.replacePlan(solved);
}
