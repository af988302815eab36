import type { Job, Rules, Sheet } from "./job.ts";
import { converters } from "./length-text.ts";
import { resized, type Unit } from "./length.ts";
import { convertPin } from "./pins/convert.ts";
import { rulesFrom } from "./rules/table.ts";
import { TRIM } from "./rules/trim.ts";
import { mapSides } from "./sides.ts";

/**
 * The same job in another unit. Costs and values that were given stay as they are.
 * Sheets round up and what is taken from them rounds down, so that an exact fit still fits.
 */
export function convertJob(job: Job, unit: Unit): Job {
  if (unit === job.unit) return job;
  const { up, down, nearest } = converters(job.unit, unit);
  const converted: Job = {
    ...job,
    unit,
    materials: job.materials.map((material) => ({
      ...material,
      thickness: material.thickness === null ? null : nearest(material.thickness),
    })),
    sheets: job.sheets.map((sheet) => convertSheet(sheet, job.unit, unit)),
    parts: job.parts.map((part) => ({
      ...part,
      ...resized(part, down),
      edges: mapSides(part.edges, (edge) => ({ ...edge, thickness: up(edge.thickness) })),
    })),
    rules: convertRules(job.rules, job.unit, unit),
  };
  return job.pins ? { ...converted, pins: job.pins.map((pin) => convertPin(pin, job, converted)) } : converted;
}

export function convertSheet(sheet: Sheet, from: Unit, to: Unit): Sheet {
  const by = converters(from, to);
  return {
    ...sheet,
    ...resized(sheet, by.up),
    trim: sheet.trim && TRIM.convert(sheet.trim, by),
    defects: sheet.defects.map((at) => ({ ...at, ...resized(at, by.down), x: by.nearest(at.x), y: by.nearest(at.y) })),
  };
}

export function convertRules(rules: Rules, from: Unit, to: Unit): Rules {
  return rulesFrom(({ field, kind }) => {
    const value = rules[field];
    return value === null ? null : kind.convert(value, converters(from, to));
  });
}
