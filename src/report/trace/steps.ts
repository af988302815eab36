import type { Job } from "../../core/job.ts";
import type { Trace, TraceEvent } from "../../core/trace/events.ts";
import { binSteps } from "./bin-steps.ts";
import { recursionTeller } from "./recursion-steps.ts";
import { roundStep } from "./round-steps.ts";
import { setSteps } from "./set-steps.ts";
import type { Step } from "./painter.ts";
import { stripStep } from "./strip-steps.ts";
import { partsIn, walk } from "../../core/cut-tree/tree.ts";
import { measure } from "../../core/measures.ts";
import { msg, plural, say, t } from "../../core/message.ts";
import { numberText } from "../amounts.ts";
import { sheetOf } from "./phrases.ts";
import { paintCaption, sheetGrid } from "./sheet-view.ts";

export interface TraceStep extends Step {
  /** How many events were left out just before it. */
  readonly skipped: number;
}

/** Never empty, as the result is a step too. */
export function stepsOf(job: Job, trace: Trace): TraceStep[] {
  const set = trace.method === "qhdp" ? "qhdp" : "ihdp";
  const recursionStep = recursionTeller(job, set);
  function told(event: TraceEvent, before: TraceEvent | undefined): Step[] {
    if (event.kind === "sets") return setSteps(set, event);
    if (event.kind === "bins") return binSteps(event, before?.kind === "bins" ? before : null);
    if ("calls" in event) return [recursionStep(event)];
    return ["setting" in event ? stripStep(job, event) : roundStep(event)];
  }
  const steps = trace.entries.flatMap(({ event, skipped }, at) =>
    told(event, trace.entries[at - 1]?.event).map((step, index) => ({ ...step, skipped: index === 0 ? skipped : 0 })),
  );
  const reached = trace.entries.reduce((sum, { skipped }) => sum + skipped + 1, 0);
  return [...steps, { ...planStep(job, trace), skipped: trace.eventCount - reached }];
}

const MOST_LAYOUTS = 9;

/** The last step of every trace. */
function planStep(job: Job, { layouts, isFinished }: Trace): Step {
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
