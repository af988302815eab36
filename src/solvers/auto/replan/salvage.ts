import { checkLayouts } from "../../../core/check.ts";
import { hasParts } from "../../../core/cut-tree/tree.ts";
import { finishEdit } from "../../../core/edit/finish.ts";
import { InputError } from "../../../core/input-error.ts";
import type { Job } from "../../../core/job.ts";
import type { Layout } from "../../../core/plan.ts";
import type { RepairRequest } from "../../../core/repair.ts";
import { copiesOf, layoutsOf, spareParts, type Copy } from "../repair/copies.ts";
import { repackedWith } from "../repair/ladder.ts";
import { housed } from "../repair/leftovers.ts";
import { lifted } from "../repair/lift.ts";
import { withNewSheets } from "../repair/more-sheets.ts";
import { freeParts } from "../repair/on-sheet.ts";
import { partsFor } from "../repair/part-ids.ts";
import { repairs } from "../repair/repair.ts";
import { valuedByArea } from "../repair/sub-solve.ts";
import { EFFORTS, MOST_SPARE_COPIES } from "../repair/tuning.ts";
import { refitted } from "./refit.ts";

const [EFFORT] = EFFORTS;
/** A repair solves many pieces, and each solve that cannot place all its parts uses up its work. A drag cannot wait. */
const REPAIR_EFFORT = EFFORT / 10;

const requestFor = (job: Job, layouts: readonly Layout[]): RepairRequest => {
  return { job, plan: finishEdit(job, layouts, null), progress: [] };
};

/** Valid layouts for the job that keep what is still good of those for an earlier form of it. Null if none are found. */
export function salvaged(job: Job, earlier: readonly Layout[]): readonly Layout[] | null {
  const sheets = copiesOf(requestFor(job, repaired(job, refitted(job, earlier))));
  let copies: readonly Copy[] = sheets.flatMap((copy) => lifted(job, copy) ?? []);
  for (const material of new Set(copies.map(({ sheet }) => sheet.material))) copies = completed(job, copies, material);
  const layouts = layoutsOf(
    job,
    copies.filter(({ root }) => hasParts(root)),
  );
  return layouts.length > 0 && checkLayouts(job, layouts).length === 0 ? layouts : null;
}

/** As they are, unless defects are all that is wrong with them and a quick repair is found. */
function repaired(job: Job, layouts: readonly Layout[]): readonly Layout[] {
  if (checkLayouts(job, layouts).length === 0) return layouts;
  try {
    const [repair] = repairs(requestFor(job, layouts), [REPAIR_EFFORT]);
    return repair.plan.layouts;
  } catch (error) {
    if (error instanceof InputError) return layouts;
    throw error;
  }
}

/** With the material's missing parts in its leftovers. An order then repacks its last sheet, or else takes new ones. */
function completed(job: Job, copies: readonly Copy[], material: string): readonly Copy[] {
  const isOrder = job.goal === "least-stock";
  const homeless = spareParts(job, copies, material).flatMap(({ id, quantity }) =>
    Array<string>(Math.min(quantity ?? Infinity, isOrder ? Infinity : MOST_SPARE_COPIES)).fill(id),
  );
  const draft = housed(job, { copies, homeless }, () => true, EFFORT);
  if (!isOrder || draft.homeless.length === 0) return draft.copies;
  const last = copies.findLastIndex(({ sheet }) => sheet.material === material);
  const pool = valuedByArea(partsFor(job, [...freeParts(job, draft.copies[last]), ...draft.homeless]));
  const repacked = repackedWith(job, draft, last, pool, EFFORT);
  return repacked.homeless.length === 0 ? repacked.copies : withNewSheets(job, draft, last, EFFORT)[0];
}
