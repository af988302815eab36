import type { Size } from "../../../core/geometry.ts";
import type { Job } from "../../../core/job.ts";
import { msg } from "../../../core/message.ts";
import type { Side } from "../../../core/sides.ts";
import { draftKey } from "./draft-keys.ts";
import { mapEntry, readAllowance, readQuantity, readSize } from "./entry.ts";
import { lengthText, onSheet, type Field } from "./fields.ts";
import { withCost, withSheet } from "./job-edits.ts";
import { readValue } from "./money.ts";

const LABELS = {
  width: msg`Sheet length`,
  height: msg`Sheet width`,
  quantity: msg`Sheet quantity`,
  cost: msg`Sheet cost`,
  left: msg`Sheet trim left`,
  right: msg`Sheet trim right`,
  bottom: msg`Sheet trim bottom`,
  top: msg`Sheet trim top`,
};

function named(job: Job, index: number, name: keyof typeof LABELS, ...group: string[]): Pick<Field, "key" | "label"> {
  return { key: draftKey("sheet", job.sheets[index].id, ...group, name), label: onSheet(LABELS[name], job, index) };
}

export function sheetSizeField(job: Job, index: number, side: keyof Size): Field {
  return {
    ...named(job, index, side),
    ...lengthText(job.sheets[index][side], job.unit),
    read: (text) => mapEntry(readSize(text, job.unit), (length) => withSheet(job, index, { [side]: length })),
  };
}

export function sheetQuantityField(job: Job, index: number): Field {
  return {
    ...named(job, index, "quantity"),
    text: String(job.sheets[index].quantity ?? ""),
    read: (text) => mapEntry(readQuantity(text), (quantity) => withSheet(job, index, { quantity })),
  };
}

export function sheetCostField(job: Job, index: number): Field {
  return {
    ...named(job, index, "cost"),
    text: String(job.sheets[index].cost ?? ""),
    read: (text) => mapEntry(readValue(text), (cost) => withCost(job, index, cost)),
  };
}

export function sheetTrimField(job: Job, index: number, side: Side): Field {
  const trim = job.sheets[index].trim ?? job.rules.trim;
  return {
    ...named(job, index, side, "trim"),
    ...lengthText(trim[side], job.unit),
    read: (text) =>
      mapEntry(readAllowance(text, job.unit), (length) => withSheet(job, index, { trim: { ...trim, [side]: length } })),
  };
}
