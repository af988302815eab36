import { TreeConverter } from "./convert-layouts.ts";
import { nodeAt, pathOfPiece } from "./cut-tree/tree.ts";
import type { Job, Part, Pin, Rules, Sheet } from "./job.ts";
import { converters, convertLength, type Converters } from "./length-text.ts";
import { resized, type Length, type Unit } from "./length.ts";
import { layoutsOfPins } from "./pins/match.ts";
import { treesOf } from "./pins/trees.ts";
import type { Layout, PlanNode } from "./plan.ts";
import { rulesFrom } from "./rules/table.ts";
import { TRIM } from "./rules/trim.ts";
import { mapSides } from "./sides.ts";

/**
 * The same job in another unit. Costs and values that were given stay as they are.
 * Sheets round up and what is taken from them rounds down, so that an exact fit still fits.
 * The pins that `layouts` keep come to lie where `convertLayouts` puts their pieces.
 */
export function convertJob(job: Job, unit: Unit, layouts: readonly Layout[] = []): Job {
  if (unit === job.unit) return job;
  const converted = jobBy(job, unit, converters(job.unit, unit));
  if (!job.pins) return converted;
  const holders = layoutsOfPins(job, layouts);
  const pins = job.pins.map((pin, index) => convertPin(pin, layouts[holders[index]]?.root, job, converted));
  return { ...converted, pins };
}

/** Only to compare: its lengths are not rounded, and so need not be whole. Its pins are not converted. */
export function exactlyIn(job: Job, unit: Unit): Job {
  const [old, fresh] = [job.unit, unit].map((each) => convertLength(10, each, "mm"));
  const exact = (length: Length): Length => (length * old) / fresh;
  return unit === job.unit ? job : jobBy(job, unit, { up: exact, down: exact, nearest: exact });
}

export function convertSheet(sheet: Sheet, from: Unit, to: Unit): Sheet {
  return sheetBy(sheet, converters(from, to));
}

export function convertRules(rules: Rules, from: Unit, to: Unit): Rules {
  return rulesBy(rules, converters(from, to));
}

function jobBy(job: Job, unit: Unit, by: Converters): Job {
  const { up, down, nearest } = by;
  return {
    ...job,
    unit,
    materials: job.materials.map((material) => ({
      ...material,
      thickness: material.thickness === null ? null : nearest(material.thickness),
      ...allowanceBy(material, by),
    })),
    sheets: job.sheets.map((sheet) => sheetBy(sheet, by)),
    parts: job.parts.map((part) => ({
      ...part,
      ...resized(part, down),
      edges: mapSides(part.edges, (edge) => ({ ...edge, thickness: up(edge.thickness) })),
      ...allowanceBy(part, by),
    })),
    rules: rulesBy(job.rules, by),
  };
}

function allowanceBy({ allowance }: Pick<Part, "allowance">, { down }: Converters): Pick<Part, "allowance"> {
  return allowance ? { allowance: resized(allowance, down) } : {};
}

function sheetBy(sheet: Sheet, by: Converters): Sheet {
  return {
    ...sheet,
    ...resized(sheet, by.up),
    trim: sheet.trim && TRIM.convert(sheet.trim, by),
    defects: sheet.defects.map((at) => ({ ...at, ...resized(at, by.down), x: by.up(at.x), y: by.up(at.y) })),
  };
}

function rulesBy(rules: Rules, by: Converters): Rules {
  return rulesFrom(({ field, kind }) => {
    const value = rules[field];
    return value === null ? null : kind.convert(value, by);
  });
}

function convertPin(pin: Pin, holder: PlanNode | undefined, from: Job, to: Job): Pin {
  const converter = new TreeConverter(from, to);
  const tree = holder ?? treesOf(from, pin).former ?? treesOf(from, pin).bare[0] ?? pin.cuts;
  const cuts = tree && converter.onSheet(pin.sheet, tree);
  const pieces = pin.pieces.map((piece) => {
    const path = tree && pathOfPiece(tree, piece);
    return (path && converter.made.get(nodeAt(tree, path)!)) ?? converter.alone(piece);
  });
  return { sheet: pin.sheet, pieces, ...(pin.cuts && cuts && { cuts }) };
}
