import { convertJob } from "../../../core/convert-job.ts";
import { SHEET_DEFAULTS, type Job } from "../../../core/job.ts";
import type { Unit } from "../../../core/length.ts";
import { msg } from "../../../core/message.ts";
import { refuse } from "../editing/entry.ts";
import type { Field } from "../editing/fields.ts";
import { emptyJob } from "../editing/job-edits.ts";
import { sheetQuantityField } from "../editing/sheet-fields.ts";
import type { NewOffcut } from "./stock-edits.ts";

// An offcut is edited as the one sheet of a job, so that it is read and checked by the same fields as any sheet.

export function offcutAsJob(offcut: NewOffcut, unit: Unit): Job {
  const { material, thickness, width, height, quantity, trim, defects } = offcut;
  const job: Job = {
    ...emptyJob(offcut.unit),
    goal: "least-stock",
    materials: [{ name: material, thickness, grain: false }],
    sheets: [{ ...SHEET_DEFAULTS, id: "offcut", material, width, height, quantity, trim, defects }],
  };
  return convertJob(job, unit);
}

export function offcutFromJob({ unit, materials, sheets }: Job): Omit<NewOffcut, "source"> {
  const [{ material, width, height, quantity, trim, defects }] = sheets;
  return { unit, material, thickness: materials[0].thickness, width, height, quantity: quantity!, trim, defects };
}

export function offcutQuantityField(job: Job): Field {
  const field = sheetQuantityField(job, 0);
  return {
    ...field,
    read(text) {
      const entry = field.read(text);
      return entry.ok && entry.value.sheets[0].quantity ? entry : refuse(msg`Enter a whole number from 1`);
    },
  };
}
