import { intersection, overlaps, type Rect } from "./geometry.ts";
import { byId, NO_TRIM, SHEET_DEFAULTS, type Defect, type Job, type Sheet } from "./job.ts";
import { visitNodes, type Layout } from "./plan.ts";

/** The `stock` of a piece that is at hand but in no stock list. So it costs 0, also beside sheets with no price. */
export const AT_HAND = "at-the-saw";

/**
 * A plan's offcuts as sheets that cost nothing, with equal ones as one entry. Each lies as it did on its sheet, so
 * it keeps the grain. Trim comes off before any other cut, so every edge is clean. No id is one of the job's.
 */
export function offcutSheets(job: Job, layouts: readonly Layout[]): Sheet[] {
  const sheets = byId(job.sheets);
  const kinds = new Map<string, Pick<Sheet, "material" | "width" | "height" | "defects"> & { quantity: number }>();
  for (const { sheet: sheetId, count, root } of layouts) {
    const sheet = sheets.get(sheetId);
    if (!sheet) continue;
    visitNodes(root, (node) => {
      if (node.kind !== "offcut") return;
      const { width, height } = node;
      const shape = { material: sheet.material, width, height, defects: defectsOn(node, sheet) };
      const key = JSON.stringify(shape);
      kinds.set(key, { ...shape, quantity: (kinds.get(key)?.quantity ?? 0) + count });
    });
  }
  let number = 0;
  return [...kinds.values()].map((kind) => {
    do number++;
    while (sheets.has(`offcut-${number}`));
    return { ...SHEET_DEFAULTS, id: `offcut-${number}`, ...kind, cost: 0, trim: NO_TRIM };
  });
}

/** From the offcut's own corner. None is late any more, since the next job knows them from its start. */
export function defectsOn(offcut: Rect, sheet: Sheet): Defect[] {
  return sheet.defects
    .filter((defect) => overlaps(defect, offcut))
    .map((defect) => {
      const { x, y, width, height } = intersection(defect, offcut);
      return { x: x - offcut.x, y: y - offcut.y, width, height, late: false };
    });
}
