import type { Job } from "../../core/job.ts";
import { t } from "../../core/message.ts";
import type { Plan } from "../../core/plan.ts";
import type { MeasureText } from "../label-fit.ts";
import { MARGIN } from "./flow.ts";
import { layoutPages } from "./layout-pages.ts";
import { INK, text, type Page } from "./page.ts";
import type { Paper } from "./paper.ts";
import { printedLayouts } from "./printed-layout.ts";
import { planTitle, summaryPages, type Entry } from "./summary-pages.ts";
import { wrap } from "./wrap.ts";

const FOOTER = { size: 7.5, colour: INK.quiet };

/** A summary, and then one page or more for each layout. The plan must have passed the checker. */
export function planPages(job: Job, plan: Plan, paper: Paper, measure: MeasureText): Page[] {
  const layouts = printedLayouts(job, plan.layouts);
  const chapters = layouts.map((printed) => layoutPages(job, printed, layouts.length, { paper, measure }));
  const summaryOf = (length: number): Page[] => {
    let next = length + 1;
    const entries = layouts.map((printed, at): Entry => [printed, (next += chapters[at].length) - chapters[at].length]);
    const pages = summaryPages(job, plan, entries, { paper, measure });
    // The summary names the layouts' pages, which depend on its own length.
    return pages.length > length ? summaryOf(pages.length) : pages;
  };
  const pages = [...summaryOf(1), ...chapters.flat()];
  const [name] = wrap(planTitle(job), pages[0].width - 2 * MARGIN - 100, 1, FOOTER, measure);
  return pages.map((page, index) => {
    const y = page.height - MARGIN + 2;
    const folio = text(t`Page ${index + 1} of ${pages.length}`, page.width - MARGIN, y, { ...FOOTER, align: "right" });
    return { ...page, shapes: [...page.shapes, text(name, MARGIN, y, FOOTER), folio] };
  });
}
