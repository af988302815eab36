import { msg, plural, t, type Message } from "../../core/message.ts";
import type { Rulers, SetsEvent } from "../../core/trace/recursion-events.ts";
import { partValue } from "../../core/job.ts";
import { numberText } from "../amounts.ts";
import { below, ROW, type Area, type Painter, type Step } from "./painter.ts";
import { partName, sizeText } from "./phrases.ts";
import { paintGuides, paintRulers, roomInsideRulers, type RulerLook, type SetName } from "./rulers.ts";
import { SheetView } from "./sheet-view.ts";

export function countIn({ vertical, horizontal }: Rulers, what: SetName | "refused"): number {
  return vertical[what] + horizontal[what];
}

/** The whole sheet's positions: the method's own, how the two sets differ, and those that a defect refuses. */
export function setSteps(set: SetName, { piece, rulers }: SetsEvent): Step[] {
  const step = (sentence: Message, look: RulerLook): Step => ({
    topic: msg`Positions`,
    sentence,
    paint(painter, areas) {
      const view = new SheetView(painter, painter.job.sheets[0], roomInsideRulers(painter, areas.sheet));
      paintGuides(view, piece, rulers, look);
      view.defects();
      paintRulers(view, piece, rulers, look);
      paintParts(painter, below(areas.panel, paintKey(painter, areas.panel, rulers, set) + 18));
    },
  });
  const own = plural(countIn(rulers, set), "# position", "# positions");
  const more = countIn(rulers, "ihdp") - countIn(rulers, "qhdp");
  const refused = countIn(rulers, "refused");
  const origins =
    set === "qhdp"
      ? msg`the edges of the sheet`
      : msg`the edges of the sheet and the right and upper edges of each defect`;
  const listed = piece.isClean
    ? msg`On a clean sheet ${set} tries cuts only at sums of part sizes, up to the middle, which gives ${own}.`
    : msg`${set} tries cuts only at sums of part sizes, measured from ${origins}, which gives ${own}.`;
  const difference = piece.isClean
    ? msg`With no defect both methods list the same positions, and ihdp only rounds what a cut leaves down to a sum.`
    : more === 0
      ? msg`On this sheet the sums that ihdp measures from the defects add no position to those of qhdp.`
      : msg`By measuring from the defects as well, ihdp lists ${plural(more, "# position", "# positions")} that qhdp never tries.`;
  const refusal = msg`A cut may not pass through a defect, which rules out ${numberText(refused)} of the ${own} of ${set}.`;
  return [
    step(listed, { set, marksRefused: false }),
    step(difference, { set, compares: true, marksRefused: false }),
    ...(refused > 0 ? [step(refusal, { set, marksRefused: true })] : []),
  ];
}

function paintKey(painter: Painter, area: Area, rulers: Rulers, set: SetName): number {
  const { inks } = painter;
  const top = painter.heading(t`Cut positions`, t`on the whole sheet`, area);
  const rows = [
    [t`In both sets`, countIn(rulers, "qhdp"), inks.accent],
    [t`Only in ihdp`, countIn(rulers, "ihdp") - countIn(rulers, "qhdp"), inks.guide],
    [t`Refused in ${set}`, countIn(rulers, "refused"), inks.defect],
  ] as const;
  rows.forEach(([name, count, fill], row) => {
    const y = top + (row + 0.5) * ROW;
    if (fill === inks.defect) painter.cross(area.x + 8, y, 4, fill, 2.5);
    else painter.add("circle", { cx: area.x + 8, cy: y, r: 5, fill });
    painter.text(name, area.x + 26, y);
    painter.text(numberText(count), area.x + area.width, y, { anchor: "end", strong: true });
  });
  return top + rows.length * ROW;
}

function paintParts(painter: Painter, area: Area): void {
  const { job } = painter;
  const shown = job.parts.slice(0, Math.max(1, Math.floor(area.height / ROW) - 1));
  const note =
    shown.length < job.parts.length ? t`${shown.length} of ${numberText(job.parts.length)}` : t`size and value`;
  const top = painter.heading(t`Parts`, note, area);
  shown.forEach((part, row) => {
    const y = top + (row + 0.5) * ROW;
    const fill = painter.fillOf(part.id);
    painter.rect({ x: area.x, y: y - 8, width: 16, height: 16 }, { rx: 3, fill });
    painter.text(partName(job, part.id), area.x + 26, y, { room: area.width * 0.24 });
    const size = { colour: painter.inks.quietText, room: area.width * 0.4 };
    painter.text(sizeText(job, part), area.x + area.width * 0.35, y, size);
    painter.text(numberText(partValue(part)), area.x + area.width, y, { anchor: "end", room: area.width * 0.25 });
  });
}
