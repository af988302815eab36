import type { Job, Sheet } from "../../../core/job.ts";
import { plural, say, t } from "../../../core/message.ts";
import type { Layout } from "../../../core/plan.ts";
import { numberText } from "../../../report/amounts.ts";
import { materialTitle } from "../../../report/materials.ts";
import type { Title } from "../../canvas/SheetTitle.tsx";

/** What stands over the sheet in view. Null where there is nothing to say, as for a single sheet of no material. */
export function sheetTitle(job: Job, sheet: Sheet, layouts: readonly Layout[], index: number | null): Title | null {
  const count = (index !== null && layouts[index]?.count) || 1;
  const place =
    index !== null && layouts.length > 1 && t`Layout ${numberText(index + 1)} of ${numberText(layouts.length)}`;
  const title = {
    name: sheet.material && say(materialTitle(job, sheet.material)),
    detail: [place, sheet.stock !== null && t`Own offcut`].filter(Boolean).join(" · "),
    repeats: count > 1 ? say(plural(count, "Cut # sheet", "Cut # sheets")) : "",
  };
  return title.name || title.detail || title.repeats ? title : null;
}
