import type { Rect } from "../../core/geometry.ts";
import type { Job } from "../../core/job.ts";
import { msg, plural, t, type Message } from "../../core/message.ts";
import type { CallEvent, OpenCall, TracedPiece } from "../../core/trace/recursion-events.ts";
import { numberText } from "../amounts.ts";
import { below, inset, ROW, textWidth, type Painter, type Area, type Areas, type Step } from "./painter.ts";
import { lengthText, sizeText } from "./phrases.ts";
import { paintGuides, paintRulers, roomInsideRulers, type SetName } from "./rulers.ts";
import { countIn } from "./set-steps.ts";
import { SheetView } from "./sheet-view.ts";

const TOPICS: Readonly<Record<CallEvent["kind"], Message>> = {
  call: msg`Call`,
  cut: msg`Cut`,
  refusal: msg`Refused cut`,
  hit: msg`Memo hit`,
  filing: msg`Memo entry`,
  bound: msg`Bound`,
};

const atWork = ({ calls }: CallEvent): OpenCall => calls[calls.length - 1];

/** Takes the events in their order, as the memo grows with them. */
export function recursionTeller(job: Job, set: SetName): (event: CallEvent) => Step {
  const entries: MemoEntry[] = [];
  const places = new Map<string, number>();
  // Where the trace was cut short, a hit may be the first sight of its entry.
  const enter = (piece: TracedPiece, value: number): number => {
    const key = [piece.width, piece.height, ...(piece.isClean ? [] : [piece.x, piece.y])].join();
    if (!places.has(key)) places.set(key, entries.push({ piece, value }) - 1);
    return places.get(key)!;
  };
  return (event) => {
    const { piece, best } = atWork(event);
    const marked =
      event.kind === "hit" ? enter(event.side, event.value) : event.kind === "filing" ? enter(piece, best) : null;
    const memo = { entries, count: entries.length, marked };
    return {
      topic: piece.isSheet && event.kind === "call" ? msg`Whole sheet` : TOPICS[event.kind],
      sentence: sentenceOf(job, set, event),
      paint: (painter, areas) => paint(painter, areas, event, set, memo),
    };
  };
}

function nameOf(job: Job, piece: TracedPiece): Message {
  if (piece.isSheet) return msg`the whole sheet`;
  const size = sizeText(job, piece);
  const [x, y] = [piece.x, piece.y].map((length) => lengthText(job, length));
  return piece.isClean ? msg`the clean piece ${size}` : msg`the defective piece ${size} at ${x}, ${y}`;
}

function sentenceOf(job: Job, set: SetName, event: CallEvent): Message {
  const { piece, toBeat, best, cut } = atWork(event);
  const name = nameOf(job, piece);
  const where = cut ? `${cut.direction === "vertical" ? "x" : "y"} = ${lengthText(job, cut.at)}` : "";
  switch (event.kind) {
    case "call": {
      const draft = event.depth === 1 && !piece.isSheet ? msg`, taken from a greedy first draft` : "";
      const count = countIn(event.rulers, set);
      const cuts = count === 0 ? msg`no cut to try` : plural(count, "# cut to try", "# cuts to try");
      const grid = best > 0 ? msg`, and a grid of one part worth ${numberText(best)} to beat` : "";
      if (toBeat > 0)
        return msg`The recursion calls itself on ${name}, with ${cuts}; it matters only if it beats ${numberText(toBeat)}.`;
      if (event.depth > 1) return msg`The recursion calls itself on ${name}, with ${cuts}${grid}.`;
      return msg`The recursion starts on ${name}${draft}, with ${cuts}${grid}.`;
    }
    case "refusal":
      return msg`The cut at ${where} would pass through a defect, so it is refused.`;
    case "hit": {
      const worth = msg`it is worth ${numberText(event.value)}, and needs no call`;
      return msg`The cut at ${where} makes ${nameOf(job, event.side)}, which is already in the memo: ${worth}.`;
    }
    case "cut": {
      const [first, second] = event.sides;
      const sum = `${numberText(first.value)} + ${numberText(second.value)} = ${numberText(first.value + second.value)}`;
      const rounded = event.isRounded ? msg`, with the rest rounded down to ${sizeText(job, second)},` : "";
      const verdict = event.isBetter
        ? msg`the best so far for this piece`
        : msg`which does not beat ${numberText(Math.max(best, toBeat))}`;
      if (event.isCeiling) return msg`The cut at ${where} gives at most ${sum}, ${verdict}.`;
      return msg`The cut at ${where}${rounded} gives ${sum}, ${verdict}.`;
    }
    case "filing": {
      const key = piece.isClean ? msg`its size alone` : msg`its place and size`;
      if (event.cutsSkipped > 0) {
        const skipped = plural(event.cutsSkipped, "# cut", "# cuts");
        return msg`A bound skips ${skipped} that cannot do better, so ${name} is worth ${numberText(best)}, and goes into the memo under ${key}.`;
      }
      return msg`With no cut left to try, ${name} is worth ${numberText(best)}, and goes into the memo under ${key}.`;
    }
    case "bound":
      return msg`No cut can make ${name} worth more than ${numberText(toBeat)}, so it is of no use here, and the call ends.`;
  }
}

function paint(painter: Painter, areas: Areas, event: CallEvent, set: SetName, memo: MemoState): void {
  const { inks, job } = painter;
  const { piece, cut } = atWork(event);
  const look = { set, cut, marksRefused: true };
  const view = new SheetView(painter, job.sheets[0], roomInsideRulers(painter, areas.sheet));
  // The nesting shows as steps of grey, the call at work the lightest.
  view.rect(view.usable, { fill: inks.outline, opacity: 0.25 });
  for (const call of event.calls) view.rect(call.piece, { fill: inks.sheet, opacity: call.piece === piece ? 1 : 0.4 });
  for (const outer of event.calls.slice(0, -1)) {
    view.outline(outer.piece, inks.outline, 1);
    if (outer.cut) view.cut(outer.piece, outer.cut.direction, outer.cut.at, inks.outline, 2);
  }
  view.parts(event.parts, event.kind === "cut" && !event.isBetter);
  if (event.kind === "call") paintGuides(view, piece, event.rulers, look);
  view.defects();
  view.outline(piece, inks.accent, 3);
  if (event.kind === "hit") view.outline(event.side, inks.offcutEdge, 4);
  if (cut && event.kind === "refusal")
    view.cut(piece, cut.direction, cut.at, inks.defect, 4, { "stroke-dasharray": "10 6" });
  else if (cut) view.cut(piece, cut.direction, cut.at, inks.cut, 4);

  const badge = (side: Rect, text: string, colour: string): void => {
    const { x, y, width } = view.areaOf(side);
    painter.pill(text, x + width / 2, y, colour, 15);
  };
  if (event.kind === "hit") badge(event.side, t`memo: ${numberText(event.value)}`, inks.offcutEdge);
  if (event.kind === "filing") badge(piece, numberText(atWork(event).best), inks.accent);
  if (event.kind === "bound") badge(piece, `≤ ${numberText(atWork(event).toBeat)}`, inks.quietText);
  if (event.kind === "cut") {
    const [sign, colour] = [event.isCeiling ? "≤ " : "", event.isBetter ? inks.accent : inks.quietText];
    for (const side of event.sides) badge(side, sign + numberText(side.value), colour);
  }
  paintRulers(view, piece, event.rulers, look);
  paintRecursionPanel(painter, areas.panel, event, memo);
}

interface MemoEntry {
  readonly piece: TracedPiece;
  readonly value: number;
}

/** The entries that the trace has shown so far, and the one that this step files or finds. */
interface MemoState {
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

function paintRecursionPanel(painter: Painter, area: Area, event: CallEvent, memo: MemoState): void {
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
