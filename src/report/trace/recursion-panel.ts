import type { Job } from "../../core/job.ts";
import { plural, t } from "../../core/message.ts";
import type { CallEvent, TracedPiece } from "../../core/trace/recursion-events.ts";
import { numberText } from "../amounts.ts";
import { below, inset, ROW, textWidth, type Area, type Painter } from "./painter.ts";
import { lengthText, sizeText } from "./phrases.ts";

export interface MemoEntry {
  readonly piece: TracedPiece;
  readonly value: number;
}

/** The entries that the trace has shown so far, and the one that this step files or finds. */
export interface MemoState {
  readonly entries: readonly MemoEntry[];
  readonly count: number;
  readonly marked: number | null;
}

const CELL_HEIGHT = 40;
const CELL_GAP = 5;

/** A clean piece is known by its size, and a defective one by its place too. */
function placeText(job: Job, { x, y, isClean }: TracedPiece): string {
  return isClean ? "" : t`at ${lengthText(job, x)}, ${lengthText(job, y)}`;
}

export function paintRecursionPanel(painter: Painter, area: Area, event: CallEvent, memo: MemoState): void {
  const rows = area.height < 480 ? 4 : 6;
  paintCalls(painter, area, event, rows);
  paintMemo(painter, below(area, area.y + (rows + 1.6) * ROW), event, memo);
}

function paintCalls(painter: Painter, area: Area, { calls, depth }: CallEvent, rows: number): void {
  const { job, inks } = painter;
  const top = painter.heading(t`Open calls`, t`${numberText(depth)} deep · best so far`, area);
  const shown = calls.slice(-rows);
  shown.forEach(({ piece, best }, row) => {
    const strong = row === shown.length - 1;
    const line = inset({ ...area, y: top + row * ROW, height: ROW }, row * 10, 1, 0, 1);
    const y = line.y + line.height / 2;
    if (strong) painter.wash(line, inks.accent);
    const room = line.width - textWidth(numberText(best), 14, true) - 22;
    painter.text(`${sizeText(job, piece)} ${placeText(job, piece)}`, line.x + 8, y, { strong, room });
    painter.text(numberText(best), line.x + line.width - 8, y, { strong, anchor: "end" });
  });
}

function paintMemo(painter: Painter, area: Area, event: CallEvent, { entries, count, marked }: MemoState): void {
  const { job, inks } = painter;
  const note = t`${plural(event.memoSize, "# piece", "# pieces")} · ${plural(event.memoHits, "# hit", "# hits")}`;
  const top = painter.heading(t`Memo`, note, area);
  const isShort = sizeText(job, job.sheets[0]).length <= 7 && (entries.at(-1)?.value ?? 0) < 1000;
  const columns = isShort ? 3 : 2;
  const perPage = columns * Math.max(1, Math.floor((area.y + area.height - top) / (CELL_HEIGHT + CELL_GAP)));
  const width = (area.width + CELL_GAP) / columns - CELL_GAP;
  // The table scrolls by whole rows, so that an entry keeps its column.
  const first = Math.max(0, (Math.floor((marked ?? count - 1) / columns) + 1) * columns - perPage);
  for (let slot = 0; slot < perPage; slot++) {
    const x = area.x + (slot % columns) * (width + CELL_GAP);
    const y = top + 2 + Math.floor(slot / columns) * (CELL_HEIGHT + CELL_GAP);
    const cell = { x, y, width, height: CELL_HEIGHT };
    const index = first + slot;
    if (index >= count) {
      painter.rect(cell, { rx: 5, stroke: inks.rule, "stroke-dasharray": "3 3", opacity: 0.7 });
      continue;
    }
    const { piece, value } = entries[index];
    painter.rect(cell, { rx: 5, fill: inks.sheet, stroke: inks.rule });
    if (index === marked) painter.wash(cell, event.kind === "hit" ? inks.offcutEdge : inks.accent);
    painter.text(sizeText(job, piece), x + 7, y + 12, { size: 13, room: width - 12 });
    painter.text(numberText(value), x + width - 7, y + 28, { anchor: "end", strong: true, room: width - 12 });
    const room = width - 16 - textWidth(numberText(value), 14, true);
    const colour = piece.isClean ? inks.quietText : inks.defect;
    painter.text(placeText(job, piece) || t`clean`, x + 7, y + 28, { size: 11, colour, room });
  }
}
