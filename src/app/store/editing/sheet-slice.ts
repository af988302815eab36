import type { Size } from "../../../core/geometry.ts";
import type { Defect, Job, Sheet } from "../../../core/job.ts";
import type { Unit } from "../../../core/length.ts";
import { msg } from "../../../core/message.ts";
import { jobInUnit } from "../change-unit.ts";
import type { DocumentSlice } from "../document-slice.ts";
import type { NoticeSlice } from "../notice-slice.ts";
import type { Slice } from "../slice.ts";
import { isListed } from "../stock/sheet-links.ts";
import type { StockSlice } from "../stock/stock-slice.ts";
import type { ViewSlice } from "../view/view-slice.ts";
import { draftKey } from "./draft-keys.ts";
import { movedDefectDrafts } from "./fields.ts";
import { isBought, standardSheetSize, withNewSheet, withSheet, withSheetLike, withSheetMoved } from "./job-edits.ts";
import { pageProblem } from "./page-problem.ts";
import { newSheetQuantities, quantityKey } from "./quantities.ts";

const SIZE_SIDES = ["width", "height"] as const;

/** Edits that come from a gesture or a button, with no field in which to show a refusal. */
export interface SheetSlice {
  /** Sizes the active sheet, or adds the job's first. */
  readonly sizeSheet: (size: Size) => void;
  readonly setDefects: (defects: readonly Defect[]) => void;
  /** Adds, at the end, a sheet like the active one but with no defects. */
  readonly addSheet: () => void;
  /** The copy comes right after the active sheet. */
  readonly copySheet: () => void;
  /** An offcut that the stock list would bring back is left out instead, by a quantity of 0. */
  readonly removeSheet: () => void;
  /** Moves the active sheet to this place in the list. */
  readonly moveSheet: (to: number) => void;
  /** An own trim starts as the job's. */
  readonly setOwnTrim: (isOwn: boolean) => void;
  readonly changeUnit: (unit: Unit) => void;
  /** `settles` names the drafts of fields that the change overwrites or hides. */
  readonly tryEdit: (job: Job, settles?: readonly string[], untyped?: readonly string[]) => boolean;
}

export const sheetSlice: Slice<SheetSlice, DocumentSlice & NoticeSlice & StockSlice & ViewSlice> = (_set, get) => {
  function attempt(job: Job, settles: readonly string[] = [], untyped?: readonly string[]): boolean {
    const problem = pageProblem(job);
    if (problem) get().notify({ topic: "edit", title: msg`That change was not made`, detail: problem.message });
    else get().edit({ job, settles, untyped });
    return !problem;
  }

  function editAndShow(job: Job, index: number, settles?: readonly string[], untyped?: readonly string[]): void {
    if (attempt(job, settles, untyped) && index >= 0) get().showSheet(index);
  }

  function addFirstSheet(size: Size): void {
    const job = withNewSheet(get().job, size);
    editAndShow(job, job.sheets.length - 1, [], newSheetQuantities(get().job, job));
  }

  /** Its quantity counts as typed if the model's was. */
  function addLike(model: Sheet, index: number): void {
    const { job: before, untyped } = get();
    const job = withSheetLike(before, index, model);
    editAndShow(job, index, [], untyped.includes(quantityKey("sheet", model)) ? newSheetQuantities(before, job) : []);
  }

  return {
    sizeSheet({ width, height }) {
      const { job, activeSheet } = get();
      const sheet = job.sheets.at(activeSheet);
      const settles = sheet && SIZE_SIDES.map((side) => draftKey("sheet", sheet.id, side));
      if (sheet) attempt(withSheet(job, activeSheet, { width, height }), settles);
      else addFirstSheet({ width, height });
    },

    setDefects(defects) {
      const { job, activeSheet } = get();
      const sheet = job.sheets[activeSheet];
      const changed = sheet.defects.flatMap((defect, index) => (defect === defects[index] ? [] : [index]));
      const settles = changed.map((index) => draftKey("defect", sheet.id, index));
      const next = withSheet(job, activeSheet, { defects });
      const drafts = movedDefectDrafts(get(), next, activeSheet);
      if (drafts) get().edit({ job: next, settles, drafts });
      else attempt(next, settles);
    },

    addSheet() {
      const { job, activeSheet } = get();
      const active = job.sheets.at(activeSheet);
      const boughtLike = (sheet: Sheet): boolean => sheet.material === active?.material && isBought(sheet);
      const model = !active || isBought(active) ? active : (job.sheets.find(boughtLike) ?? active);
      const quantity = model?.quantity === null ? null : 1;
      if (model) addLike({ ...model, quantity, trim: null, defects: [] }, job.sheets.length);
      else addFirstSheet(standardSheetSize(job.unit));
      get().setTool("select");
    },

    copySheet() {
      const { job, activeSheet } = get();
      addLike(job.sheets[activeSheet], activeSheet + 1);
    },

    removeSheet() {
      const { job, activeSheet, stock: list } = get();
      const { id, stock } = job.sheets[activeSheet];
      if (isListed(list, { stock })) {
        return void attempt(withSheet(job, activeSheet, { quantity: 0 }), [draftKey("sheet", id, "quantity")]);
      }
      const sheets = job.sheets.toSpliced(activeSheet, 1);
      const settles = [draftKey("sheet", id), draftKey("defect", id)];
      editAndShow({ ...job, sheets }, Math.min(activeSheet, sheets.length - 1), settles);
    },

    moveSheet(to) {
      const { job, activeSheet } = get();
      if (to !== activeSheet && job.sheets[to]) editAndShow(withSheetMoved(job, activeSheet, to), to);
    },

    setOwnTrim(isOwn) {
      const { job, activeSheet } = get();
      const settles = [draftKey("sheet", job.sheets[activeSheet].id, "trim")];
      attempt(withSheet(job, activeSheet, { trim: isOwn ? job.rules.trim : null }), settles);
    },

    changeUnit: (unit) => void attempt(jobInUnit(get(), unit)),
    tryEdit: attempt,
  };
};
