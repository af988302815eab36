import { asSawn } from "./cut-list.ts";
import { byId, type Job, type Sheet } from "./job.ts";
import { toUnits } from "./length.ts";
import type { Measures } from "./measures.ts";
import type { Layout, PlanNode } from "./plan.ts";
import type { Side } from "./sides.ts";

/** Round the sheet by quarter turns, to end on the edge that the first cut is measured from. None if it is all waste. */
export function trimmedSides({ rules }: Job, sheet: Sheet, root: PlanNode): Side[] {
  const inside = asSawn(root);
  if (inside.kind === "waste") return [];
  const endsAtBottom = inside.kind === "cut" && inside.direction === "horizontal";
  const round: Side[] = endsAtBottom ? ["right", "top", "left", "bottom"] : ["bottom", "right", "top", "left"];
  return round.filter((side) => (sheet.trim ?? rules.trim)[side] > 0);
}

/** A plan's figures as people are shown them: a trim is a cut, and is charged as one. Solvers rank plans without. */
export function withTrims(job: Job, layouts: readonly Layout[], measures: Measures): Measures {
  const sheets = byId(job.sheets);
  let { cuts, cutLength } = measures;
  for (const { sheet: id, count, root } of layouts) {
    const sheet = sheets.get(id);
    if (!sheet) continue;
    const trim = sheet.trim ?? job.rules.trim;
    let { width, height } = sheet;
    for (const side of trimmedSides(job, sheet, root)) {
      const isUpright = side === "left" || side === "right";
      cuts += count;
      cutLength += count * toUnits(isUpright ? height : width);
      if (isUpright) width -= trim[side];
      else height -= trim[side];
    }
  }
  return { ...measures, cuts, cutLength };
}
