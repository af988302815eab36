import type { Size } from "../core/geometry.ts";
import { cutSize, usableRect, type Job, type Part, type Sheet } from "../core/job.ts";
import { formatLength } from "../core/length-text.ts";
import type { Length } from "../core/length.ts";
import { visitNodes, type Layout, type Unplaced } from "../core/plan.ts";

/** What a least-stock plan leaves out, each part with the likeliest cause. */
export function listUnplaced(job: Job, layouts: readonly Layout[]): Unplaced[] {
  const placed = new Map<string, number>();
  const used = new Map<string, number>();
  for (const { sheet, count, root } of layouts) {
    used.set(sheet, (used.get(sheet) ?? 0) + count);
    visitNodes(root, (node) => {
      if (node.kind === "part") placed.set(node.part, (placed.get(node.part) ?? 0) + count);
    });
  }
  return job.parts.flatMap((part) => {
    const quantity = (part.quantity ?? 0) - (placed.get(part.id) ?? 0);
    return quantity > 0 ? [{ part: part.id, quantity, reason: reasonFor(job, part, used) }] : [];
  });
}

function reasonFor(job: Job, part: Part, used: ReadonlyMap<string, number>): string {
  const stock = job.sheets.filter((sheet) => sheet.material === part.material && sheet.quantity !== 0);
  if (stock.length === 0)
    return part.material
      ? `there is no sheet of "${part.material}"`
      : "every sheet is of a named material, and the part has none";
  const size = cutSize(part);
  const turned = { width: size.height, height: size.width };
  const holds = (sheet: Sheet, piece: Size): boolean => fitsIn(piece, usableRect(sheet, job.rules));
  const roomy = stock.filter((sheet) => holds(sheet, size) || (part.rotate && holds(sheet, turned)));
  if (roomy.length === 0) {
    const hint = stock.some((sheet) => holds(sheet, turned)) ? "; it fits if it may turn" : "";
    return whyTooLarge(job, part.rotate ? [size, turned] : [size], stock) + hint;
  }
  const strip = whyNoStrip(job, part.rotate ? [size, turned] : [size], roomy);
  if (strip) return strip;
  const spare = roomy.filter((sheet) => sheet.quantity === null || (used.get(sheet.id) ?? 0) < sheet.quantity);
  if (spare.length === 0) return "the sheets that could hold it ran out";
  if (spare.every((sheet) => sheet.defects.length > 0))
    return "no place clear of defects was found on the sheets that are left";
  return job.rules.minWaste > 0
    ? `no place was found for it that leaves waste of at least ${formatLength(job.rules.minWaste, job.unit)}`
    : "no place was found for it under the cutting rules in the time given";
}

function fitsIn(piece: Size, room: Size): boolean {
  return piece.width <= room.width && piece.height <= room.height;
}

/** Names the side that misses by least, on the sheet that comes closest. */
function whyTooLarge(job: Job, ways: readonly Size[], stock: readonly Sheet[]): string {
  let closest = { excess: Infinity, text: "" };
  const text = (length: Length): string => formatLength(Math.max(0, length), job.unit);
  for (const sheet of stock) {
    const room = usableRect(sheet, job.rules);
    for (const way of ways) {
      const side = way.width - room.width >= way.height - room.height ? "width" : "height";
      const excess = way[side] - room[side];
      if (excess >= closest.excess) continue;
      const left =
        room[side] < sheet[side] ? `${text(room[side])} is left after trim` : `the sheet has ${text(room[side])}`;
      closest = { excess, text: `${text(way[side])} ${side === "width" ? "long" : "wide"}, but ${left}` };
    }
  }
  return closest.text;
}

function whyNoStrip(job: Job, ways: readonly Size[], stock: readonly Sheet[]): string | null {
  const { maxStrip, firstCut } = job.rules;
  if (maxStrip === null) return null;
  const across = ways
    .filter((way) => stock.some((sheet) => fitsIn(way, usableRect(sheet, job.rules))))
    .flatMap((way) =>
      firstCut === "any" ? [way.width, way.height] : [firstCut === "vertical" ? way.width : way.height],
    );
  const least = Math.min(...across);
  return least > maxStrip
    ? `it needs a strip of ${formatLength(least, job.unit)}, but a strip may be at most ${formatLength(maxStrip, job.unit)}`
    : null;
}
