import { partsIn, walk } from "../../core/cut-tree/tree.ts";
import type { Job } from "../../core/job.ts";
import { measure } from "../../core/measures.ts";
import { msg, plural, say, t } from "../../core/message.ts";
import type { Trace } from "../../core/trace/events.ts";
import { numberText } from "../amounts.ts";
import { sheetOf } from "./phrases.ts";
import { paintCaption, sheetGrid } from "./sheet-grid.ts";
import type { Step } from "./step.ts";

const MOST_LAYOUTS = 9;

/** The last step of every trace. */
export function planStep(job: Job, { layouts, isFinished }: Trace): Step {
  const { value, parts, sheets } = measure(job, layouts);
  const worth = job.goal === "most-value" ? msg`, worth ${numberText(value)}` : "";
  const ordered = job.goal === "least-stock" ? job.parts.reduce((sum, { quantity }) => sum + (quantity ?? 0), 0) : 0;
  const placed =
    parts < ordered
      ? msg`${numberText(parts)} of the ${plural(ordered, "# part", "# parts")}`
      : plural(parts, "# part", "# parts");
  const plan = msg`${placed} on ${plural(sheets, "# sheet", "# sheets")}${worth}`;
  const found = layouts.length === 0 ? msg`no part placed` : msg`${plan}, and the checker passes the plan`;
  const shown = layouts.slice(0, MOST_LAYOUTS);
  return {
    topic: msg`Result`,
    sentence: isFinished ? msg`The method ends with ${found}.` : msg`The run reaches its limit with ${found}.`,
    paint(painter, { whole }) {
      const drawn = shown.length > 0 ? shown.map(({ sheet }) => sheetOf(job, sheet)) : job.sheets.slice(0, 1);
      sheetGrid(painter, whole, drawn).forEach((view, index) => {
        const layout = shown.at(index);
        if (layout) {
          view.parts(partsIn(layout.root));
          walk(layout.root, (node, { length: depth }) => {
            if (node.kind !== "part" && depth <= 4) view.outline(node, painter.inks.cut, depth <= 1 ? 1.5 : 0.75);
          });
          const title = layouts.length > 1 ? t`Layout ${index + 1} of ${numberText(layouts.length)}` : t`The plan`;
          paintCaption(view, title, layout.count > 1 ? say(plural(layout.count, "# sheet", "# sheets")) : "");
        }
        view.defects();
      });
    },
  };
}
