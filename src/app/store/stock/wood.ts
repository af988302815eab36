// What the record of cuts says of the wood.

import type { Sheet } from "../../../core/job.ts";
import { pieceKey } from "../../../core/offcut-sheets.ts";
import { onceFor } from "../../../core/once-for.ts";
import { looseSheet } from "../../../core/piece-job.ts";
import type { Sawing } from "../../../core/saw/cutting.ts";
import { boardsAfter } from "../../../core/saw/passes.ts";
import { sawPlan } from "../../../core/saw/saw-plan.ts";
import type { JobDocument } from "../../storage/document.ts";
import { begunSheets } from "../saw/cut-facts.ts";

export interface Kept {
  readonly key: string;
  /** The id of the begun sheet that it came off. */
  readonly from: string;
  readonly sheet: Omit<Sheet, "id">;
}

const sawPlanOf = onceFor(({ job, plan }: Sawing) => sawPlan(job, plan.layouts));

/** The offcuts of the finished sheets. Until a sheet is finished, a repair may still need its own. */
export function keptOffcuts(document: JobDocument): Kept[] {
  return begunSheets(document).flatMap(({ id, layout, done, sheet, isFinished }) => {
    if (!isFinished) return [];
    const passes = sawPlanOf(document.sawing!).passesOf(layout);
    const boards = boardsAfter(passes, done).filter(({ kind }) => kind === "offcut");
    return boards.map((board) => ({ key: pieceKey(id, passes, board), from: id, sheet: looseSheet(sheet, board) }));
  });
}

export function isAllCut(document: JobDocument): boolean {
  const finished = begunSheets(document).filter(({ isFinished }) => isFinished);
  return finished.length === document.sawing?.plan.layouts.reduce((sum, { count }) => sum + count, 0);
}
