import { areaOf } from "../core/geometry.ts";
import type { Sheet } from "../core/job.ts";

// In a file, all sheets of a material have a cost or none has, and a stock offcut has one: 0. So the unpriced sheets
// beside it are written with the cost that they have anyway, their area, and are read as unpriced again.

export function withAreaCosts(sheets: readonly Sheet[]): Sheet[] {
  const stocked = stockedMaterials(sheets);
  for (const { material, cost, stock } of sheets) if (stock === null && cost !== null) stocked.delete(material);
  return sheets.map((sheet) =>
    sheet.cost === null && stocked.has(sheet.material) ? { ...sheet, cost: areaOf(sheet) } : sheet,
  );
}

export function withoutAreaCosts(sheets: readonly Sheet[]): Sheet[] {
  const stocked = stockedMaterials(sheets);
  for (const sheet of sheets) if (sheet.stock === null && sheet.cost !== areaOf(sheet)) stocked.delete(sheet.material);
  return sheets.map((sheet) =>
    sheet.stock === null && stocked.has(sheet.material) ? { ...sheet, cost: null } : sheet,
  );
}

function stockedMaterials(sheets: readonly Sheet[]): Set<string> {
  return new Set(sheets.filter((sheet) => sheet.stock !== null).map((sheet) => sheet.material));
}
