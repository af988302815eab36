import type { Size } from "./geometry.ts";
import type { Job, Part, Sheet, Trim } from "./job.ts";
import { convertLength } from "./length-text.ts";
import type { Length, Unit } from "./length.ts";
import { convertPin } from "./pins/convert.ts";

type Convert = (length: Length) => Length;

/**
 * The same job in another unit. Costs and values that were given stay as they are.
 * Sheets round up and what is taken from them rounds down, so that an exact fit still fits.
 */
export function convertJob(job: Job, unit: Unit): Job {
  if (unit === job.unit) return job;
  const [up, down, nearest] = converters(job.unit, unit);
  const { rules } = job;
  const converted: Job = {
    ...job,
    unit,
    materials: job.materials.map((material) => ({
      ...material,
      thickness: material.thickness === null ? null : nearest(material.thickness),
    })),
    sheets: job.sheets.map((sheet) => convertSheet(sheet, job.unit, unit)),
    parts: job.parts.map((part) => ({ ...resized(part, down), edges: convertEdges(part.edges, up) })),
    rules: {
      ...rules,
      kerf: down(rules.kerf),
      trim: convertTrim(rules.trim, down),
      minStrip: down(rules.minStrip),
      maxStrip: rules.maxStrip === null ? null : up(rules.maxStrip),
      minSecond: down(rules.minSecond),
      minWaste: down(rules.minWaste),
      offcuts: rules.offcuts === null || rules.offcuts === "last-strip" ? rules.offcuts : resized(rules.offcuts, down),
    },
  };
  return job.pins ? { ...converted, pins: job.pins.map((pin) => convertPin(pin, job, converted)) } : converted;
}

export function convertSheet(sheet: Sheet, from: Unit, to: Unit): Sheet {
  const [up, down, nearest] = converters(from, to);
  return {
    ...resized(sheet, up),
    trim: sheet.trim && convertTrim(sheet.trim, down),
    defects: sheet.defects.map((defect) => ({ ...resized(defect, down), x: nearest(defect.x), y: nearest(defect.y) })),
  };
}

/** Rounding up, down and to the nearest. */
function converters(from: Unit, to: Unit): Convert[] {
  return [Math.ceil, Math.floor, Math.round].map((round) => (length) => convertLength(length, from, to, round));
}

function resized<T extends Size>(thing: T, convert: Convert): T {
  return { ...thing, width: convert(thing.width), height: convert(thing.height) };
}

function convertTrim({ left, right, bottom, top }: Trim, convert: Convert): Trim {
  return { left: convert(left), right: convert(right), bottom: convert(bottom), top: convert(top) };
}

function convertEdges(edges: Part["edges"], convert: Convert): Part["edges"] {
  return Object.fromEntries(
    Object.entries(edges).map(([side, edge]) => [side, edge && { ...edge, thickness: convert(edge.thickness) }]),
  );
}
