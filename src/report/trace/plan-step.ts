import type { Job } from "../../core/job.ts";
import { measure } from "../../core/measures.ts";
import { msg, plural } from "../../core/message.ts";
import { visitNodes } from "../../core/plan.ts";
import type { Trace } from "../../core/trace/events.ts";
import type { PlacedPart } from "../../core/trace/placed-part.ts";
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
  const ending = isFinished ? msg`The method ends with` : msg`The run reaches its limit with`;
  const shown = layouts.slice(0, MOST_LAYOUTS);
  return {
    topic: msg`Result`,
    sentence:
      layouts.length === 0 ? msg`${ending} no part placed.` : msg`${ending} ${plan}, and the checker passes the plan.`,
    paint(painter, { whole }) {
      const drawn = shown.length > 0 ? shown.map(({ sheet }) => sheetOf(job, sheet)) : job.sheets.slice(0, 1);
      sheetGrid(painter, whole, drawn).forEach((view, index) => {
        const layout = shown.at(index);
        if (layout) {
          const placed: PlacedPart[] = [];
          visitNodes(layout.root, (node) => node.kind === "part" && placed.push(node));
          view.parts(placed);
          visitNodes(layout.root, (node, depth) => {
            if (node.kind !== "part" && depth <= 4) view.outline(node, painter.inks.cut, depth <= 1 ? 1.5 : 0.75);
          });
          const title = layouts.length > 1 ? msg`Layout ${index + 1} of ${numberText(layouts.length)}` : msg`The plan`;
          paintCaption(view, title, layout.count > 1 ? plural(layout.count, "# sheet", "# sheets") : "");
        }
        view.defects();
      });
    },
  };
}
