import { nodeAt, pathOfPiece } from "./cut-tree/tree.ts";
import { endOf, extentOf, sliceOf, startOf, type Direction, type Rect } from "./geometry.ts";
import { indexOf } from "./job-index.ts";
import { usableRect, type Job, type Pin, type Rules, type Sheet } from "./job.ts";
import { converters, convertLength } from "./length-text.ts";
import { resized, type Length, type Unit } from "./length.ts";
import { treesOf } from "./pins/trees.ts";
import { isLeftover, type CutNode, type PlanNode } from "./plan.ts";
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

/** The pin in another unit. Rounding each length by itself would upset the kerfs, so its sheet is laid out afresh. */
function convertPin(pin: Pin, from: Job, to: Job): Pin {
  const convert = (length: Length): Length => convertLength(length, from.unit, to.unit, Math.floor);
  const { kerf } = to.rules;
  const sliverBefore = ({ children, direction, ...node }: CutNode, index: number): Length =>
    convert(
      startOf(children[index], direction) -
        (index === 0 ? startOf(node, direction) : endOf(children[index - 1], direction) + from.rules.kerf),
    );

  function needed(node: PlanNode, way: Direction): Length {
    const size = node.kind === "part" && indexOf(to).parts.get(node.part)?.size;
    if (size) return node.rotated === (way === "vertical") ? size.height : size.width;
    if (node.kind !== "cut" || node.children.every(isLeftover)) return convert(extentOf(node, way));
    const { children, direction } = node;
    if (direction !== way)
      return children.reduce((most, one) => Math.max(most, isLeftover(one) ? 0 : needed(one, way)), 0);
    // A piece that ends in a leftover adapts to its neighbours, so it asks for no more than they do.
    if (children.some(isLeftover)) return convert(extentOf(node, way)) - children.length;
    const dust = convert(endOf(node, way) - endOf(children[children.length - 1], way));
    return children.reduce((sum, one, index) => sum + sliverBefore(node, index) + needed(one, way) + kerf, dust - kerf);
  }

  function laidOut(node: PlanNode, rect: Rect): PlanNode {
    if (node.kind === "part") {
      return { ...node, ...rect, width: needed(node, "vertical"), height: needed(node, "horizontal") };
    }
    if (node.kind !== "cut") return { ...node, ...rect };
    const { direction } = node;
    const extents = node.children.map((child) => needed(child, direction));
    const used = extents.reduce((sum, extent, index) => sum + sliverBefore(node, index) + extent + kerf, -kerf);
    const elastic =
      extents.length === 1 && node.children[0].kind === "cut" ? 0 : node.children.findLastIndex(isLeftover);
    const isFilled =
      node.children.length > 0 && endOf(node.children[extents.length - 1], direction) === endOf(node, direction);
    if (elastic >= 0 && isFilled) extents[elastic] += extentOf(rect, direction) - used;
    let start = startOf(rect, direction) - kerf;
    const children = node.children.map((child, index) => {
      start += kerf + sliverBefore(node, index);
      return laidOut(child, sliceOf(rect, direction, start, (start += extents[index])));
    });
    return { ...node, ...rect, children };
  }

  const sheet = indexOf(to).sheets.get(pin.sheet)?.sheet;
  const tree = treesOf(from, pin).former ?? treesOf(from, pin).bare[0] ?? pin.cuts;
  const cuts = tree && sheet && laidOut(tree, usableRect(sheet, to.rules));
  const pieces = pin.pieces.map((piece) => {
    const path = tree && pathOfPiece(tree, piece);
    if (cuts && path) return nodeAt(cuts, path)!;
    const size = { width: needed(piece, "vertical"), height: needed(piece, "horizontal") };
    return laidOut(piece, { x: convert(piece.x), y: convert(piece.y), ...size });
  });
  return { sheet: pin.sheet, pieces, ...(pin.cuts && cuts && { cuts }) };
}
