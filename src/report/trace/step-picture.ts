import type { Job } from "../../core/job.ts";
import { say } from "../../core/message.ts";
import { wrap } from "../pages/wrap.ts";
import type { Theme } from "../palette.ts";
import { estimateWidth } from "../plot/text-width.ts";
import { svgFile } from "../svg/markup.ts";
import { picture } from "../svg/picture.ts";
import { inset, Painter, type Area, type Areas, type Step } from "./painter.ts";

const PANEL_WIDTH = 290;
const PANEL_HEIGHT = 400;
const GAP = 28;
/** In a narrower picture the tables go under the sheet. */
export const LEAST_WIDE = 720;

const SLIDE: Area = { x: 0, y: 0, width: 1152, height: 648 };
const SENTENCE = { size: 21, line: 28 };

function areasOf(whole: Area): Areas {
  if (whole.width >= LEAST_WIDE) {
    const panel = inset(whole, whole.width - PANEL_WIDTH, 8, 0, 0);
    return { whole, panel, sheet: inset(whole, 0, 0, PANEL_WIDTH + GAP, 0) };
  }
  const panel = inset(whole, 0, whole.height - PANEL_HEIGHT, 0, 0);
  return { whole, panel, sheet: inset(whole, 0, 0, 0, PANEL_HEIGHT + GAP / 2) };
}

/** The height that a narrow picture needs. */
export function narrowHeight(width: number): number {
  return PANEL_HEIGHT + Math.round(width * 0.8);
}

/** For the page, which has the ground and the sentence. */
export function stepDrawing(job: Job, step: Step, theme: Theme, width: number, height: number): string {
  const painter = new Painter(job, theme);
  step.paint(painter, areasOf(inset({ x: 0, y: 0, width, height }, 4)));
  return svgFile(say(step.topic), { viewBox: `0 0 ${width} ${height}` }, painter.shapes);
}

/** A slide of 16 by 9, under a quiet title and the step's sentence. */
export function stepPicture(job: Job, step: Step, title: string): string {
  const painter = new Painter(job, "light");
  const page = inset(SLIDE, 32, 24);
  painter.text(title, page.x, page.y + 8, { colour: painter.inks.quietText, room: page.width });
  wrap(say(step.sentence), page.width, 2, SENTENCE, estimateWidth).forEach((line, index) =>
    painter.text(line, page.x, page.y + 38 + index * SENTENCE.line, { size: SENTENCE.size }),
  );
  step.paint(painter, areasOf(inset(page, 0, 92, 0, 0)));
  return picture(say(step.sentence), SLIDE, painter.shapes);
}
