import type { Job } from "../../core/job.ts";
import { msg, plural, t, type Message } from "../../core/message.ts";
import type { StripEvent, TracedNode, CutName, StripSetting } from "../../core/trace/strip-events.ts";
import { lengthText, partName, percent, sheetOf } from "./phrases.ts";
import { below, inset, levelColour, ROW, type Step, type Area, type Painter, type Areas } from "./painter.ts";
import { sliceOf, turned, type Direction, type Rect } from "../../core/geometry.ts";
import { numberText } from "../amounts.ts";
import { SheetView } from "./sheet-view.ts";

const TOPICS: Readonly<Record<StripEvent["kind"], Message>> = {
  batch: msg`New strip`,
  placing: msg`Placing`,
  slip: msg`Slip`,
  pruning: msg`Pruned`,
  strip: msg`Strip kept`,
};

export function stripStep(job: Job, event: StripEvent): Step {
  return {
    topic: TOPICS[event.kind],
    sentence: sentenceOf(job, event),
    paint: (painter, areas) => paintStrip(painter, areas, event),
  };
}

const MOVES: Readonly<Record<TracedNode["move"], Message>> = {
  start: msg`at the start of the strip`,
  beside: msg`next in the open row`,
  "on-top": msg`in the last part’s cell`,
  "new-row": msg`in a new row`,
};

function sentenceOf(job: Job, event: StripEvent): Message {
  const { setting } = event;
  if (event.kind === "batch") {
    const start = `${setting.direction === "vertical" ? "x" : "y"} = ${lengthText(job, setting.start)}`;
    const stacks = plural(setting.stackCount, "# stack", "# stacks");
    return msg`The search for a strip starts at ${start} on sheet ${setting.number}, and may take only the heads of ${stacks}.`;
  }
  if (event.kind === "strip") {
    const parts = plural(event.parts.length, "# part", "# parts");
    return msg`The search ends, and its best strip is kept: ${parts}, covering ${percent(event.utilisation)} of it.`;
  }
  const { node } = event;
  const name = partName(job, node.path[node.path.length - 1].part);
  const move = MOVES[node.move];
  if (event.kind === "slip") {
    return node.slip?.way === "vertical"
      ? msg`A defect is in the way of ${name} ${move}, so one branch slips the part above it.`
      : msg`A defect is in the way of ${name} ${move}, so one branch slips the part to the right of it.`;
  }
  if (event.kind === "pruning") {
    const bound = msg`even with its open area filled, a strip this wide reaches only ${percent(event.bound)}`;
    return msg`The branch with ${name} ${move} is pruned: ${bound}, against ${percent(node.toBeat)}.`;
  }
  const where = node.slip ? msg`${move}, past a defect` : move;
  const action =
    event.undone > 0
      ? msg`the search takes back ${plural(event.undone, "# part", "# parts")} and puts ${name} ${where}`
      : msg`the search puts ${name} ${where}`;
  const verdict = event.isBest ? msg`, the best so far` : "";
  return msg`Case ${node.thesisCase}: ${action}, and the strip is ${percent(node.utilisation)} used${verdict}.`;
}

/** Each with its level, and whether it runs as the first-level cuts do. */
const CUTS: readonly (readonly [name: CutName, level: number, isAlong: boolean])[] = [
  ["c1cpl", 1, true],
  ["c1cpr", 1, true],
  ["c2cpb", 2, false],
  ["c2cpu", 2, false],
  ["c3cp", 3, true],
  ["c4cp", 4, false],
];
const TAG = { width: 54, height: 22, font: 12.5 };

function paintStrip(painter: Painter, areas: Areas, event: StripEvent): void {
  const { inks, job } = painter;
  const { setting } = event;
  const node = "node" in event ? event.node : null;
  const view = new SheetView(painter, sheetOf(job, setting.sheet), inset(areas.sheet, 68, 16, 22, 40));
  view.parts(setting.parts, true);
  for (const strip of setting.strips) view.outline(strip, inks.outline, 1.5);
  if (event.kind === "batch") view.cut(view.usable, setting.direction, setting.start, inks.accent, 4);
  if (event.kind === "strip") {
    view.parts(event.parts);
    view.outline(event.strip, inks.accent, 4);
  }
  if (node) paintNode(view, setting.direction, node, event.kind);
  view.defects();

  const utilisation = event.kind === "strip" ? event.utilisation : node?.utilisation;
  const isBest = event.kind === "strip" || (event.kind === "placing" && event.isBest);
  let y = painter.heading(t`Utilisation`, t`round ${numberText(setting.round)} · sheet ${setting.number}`, areas.panel);
  if (event.kind === "pruning") paintBar(painter, below(areas.panel, y), t`At most`, event.bound, inks.defect);
  else paintBar(painter, below(areas.panel, y), t`This strip`, utilisation, inks.accent);
  const best = isBest ? utilisation : node?.toBeat || undefined;
  paintBar(painter, below(areas.panel, y + ROW), t`Best`, best, inks.outline);
  y = paintCutTable(painter, below(areas.panel, y + 2 * ROW + 16), node);
  paintStacks(painter, below(areas.panel, y + 16), setting, node);
}

function paintNode(view: SheetView, direction: Direction, node: TracedNode, kind: StripEvent["kind"]): void {
  const { painter } = view;
  const { inks } = painter;
  const { path, cuts, slip } = node;
  const last = path[path.length - 1];
  const strip = sliceOf(view.usable, direction, cuts.c1cpl, cuts.c1cpr);
  view.rect(strip, { fill: inks.accent, opacity: 0.07 });
  view.parts(path.slice(0, -1));
  view.parts([last], kind === "pruning");
  paintCuts(view, direction, strip, node);
  if (kind === "pruning") {
    const { x, y, width } = view.areaOf(last);
    view.outline(last, inks.defect, 3, "8 5");
    painter.pill(t`pruned`, x + width / 2, y, inks.defect, 13);
  }
  if (kind === "slip" && slip) {
    view.rect(slip.from, { fill: inks.defect, opacity: 0.08 });
    view.outline(slip.from, inks.defect, 2, "6 5");
    // Near the corner, where it does not cross the part's name.
    const corner = (rect: Rect): [number, number] => [view.x(rect.x) + 12, view.y(rect.y) - 12];
    painter.arrow(...corner(slip.from), ...corner(last), inks.defect);
  }
}

function paintCuts(view: SheetView, direction: Direction, strip: Rect, { cuts, path }: TracedNode): void {
  const { painter, area } = view;
  const across = turned(direction);
  const row = sliceOf(strip, across, cuts.c2cpb, cuts.c2cpu);
  const spans = [view.usable, strip, row, path[path.length - 1]];
  for (const runs of [direction, across]) {
    const isUnder = runs === "vertical";
    const tags = CUTS.filter(([, , isAlong]) => isAlong === (runs === direction))
      .map(([name, level]) => ({ name, level, at: isUnder ? view.x(cuts[name]) : view.y(cuts[name]) }))
      .sort((a, b) => a.at - b.at || (isUnder ? b.level - a.level : a.level - b.level));
    const places = spread(
      tags.map(({ at }) => at),
      (isUnder ? TAG.width : TAG.height) + 2,
      isUnder ? area.x + area.width - 6 : area.y + area.height + 4,
    );
    tags.forEach(({ name, level, at }, index) => {
      const colour = levelColour(painter, level);
      const bottom = area.y + area.height;
      const [x, y] = isUnder ? [places[index], bottom + 27] : [area.x - 41, places[index]];
      view.cut(view.usable, runs, cuts[name], colour, 1, { "stroke-dasharray": "2 4" });
      if (isUnder) painter.line(at, bottom, x, y - 10, colour, 1.25);
      else painter.line(area.x, at, x + 22, y, colour, 1.25);
      painter.pill(name, x, y, colour, TAG.font);
    });
  }
  // Where two positions meet, the deeper cut is the thinner line on top.
  for (const [name, level, isAlong] of CUTS) {
    const runs = isAlong ? direction : across;
    view.cut(spans[level - 1], runs, cuts[name], levelColour(painter, level), level < 3 ? 4.5 : 2.5);
  }
}

/** Moves rising places apart until they are `gap` from one another, and none is past `end`. */
function spread(wanted: readonly number[], gap: number, end: number): number[] {
  const places = [...wanted];
  for (let at = 1; at < places.length; at++) places[at] = Math.max(places[at], places[at - 1] + gap);
  for (let at = places.length - 1; at >= 0; at--) {
    places[at] = Math.min(places[at], (places[at + 1] ?? end + gap) - gap);
  }
  return places;
}

function paintBar(painter: Painter, area: Area, name: string, share: number | undefined, fill: string): void {
  const { x, y, width } = area;
  const track = { x: x + 76, y: y + ROW / 2 - 5, width: width - 136, height: 10 };
  painter.text(name, x, y + ROW / 2);
  painter.rect(track, { rx: 5, fill: painter.inks.outline, opacity: 0.18 });
  if (share) painter.rect({ ...track, width: track.width * share }, { rx: 5, fill });
  painter.text(share === undefined ? "–" : percent(share), x + width, y + ROW / 2, { anchor: "end", strong: true });
}

function paintCutTable(painter: Painter, area: Area, node: TracedNode | null): number {
  const top = painter.heading(t`Six cut positions`, node ? t`case ${node.thesisCase}` : "", area);
  const width = area.width / 2 - 10;
  CUTS.forEach(([name, level], index) => {
    const [x, y] = [area.x + (index % 2) * (width + 20), top + (Math.floor(index / 2) + 0.5) * ROW];
    painter.text(name, x, y, { strong: true, colour: levelColour(painter, level) });
    const value = node ? lengthText(painter.job, node.cuts[name]) : "–";
    painter.text(value, x + width, y, { anchor: "end", room: width - 50 });
  });
  return top + 3 * ROW;
}

/** A row for each stack, its head outlined and what the strip has taken faded. */
function paintStacks(painter: Painter, area: Area, setting: StripSetting, node: TracedNode | null): void {
  const { job, inks } = painter;
  const shown = setting.stacks.slice(0, Math.max(1, Math.floor((area.height - 30) / (ROW + 4))));
  const note = shown.length < setting.stackCount ? t`${shown.length} of ${setting.stackCount}` : t`heads outlined`;
  const top = painter.heading(t`Stacks drawn`, note, area);
  const columns = 4;
  const width = (area.width - 28) / columns - 4;
  shown.forEach(({ parts, size }, slot) => {
    const taken = node?.path.filter((placed) => placed.slot === slot).length ?? 0;
    const first = Math.max(0, Math.min(taken - columns + 2, parts.length - columns));
    const y = top + 3 + slot * (ROW + 4);
    parts.slice(first, first + columns).forEach((part, column) => {
      const cell = { x: area.x + column * (width + 4), y, width, height: ROW - 2 };
      const [isTaken, isHead] = [first + column < taken, first + column === taken];
      const fill = painter.fillOf(part);
      painter.rect(cell, { rx: 4, fill, opacity: isTaken && 0.25, stroke: isHead && inks.text, "stroke-width": 2 });
      const colour = isTaken ? inks.quietText : inks.text;
      const look = { size: 12.5, anchor: "middle", room: width - 6, strong: isHead, colour } as const;
      painter.text(partName(job, part), cell.x + width / 2, y + cell.height / 2, look);
    });
    const more = size - first - columns;
    const quiet = { size: 12, colour: inks.quietText };
    if (more > 0) painter.text(`+${numberText(more)}`, area.x + area.width - 26, y + ROW / 2 - 1, quiet);
    if (size === 0) painter.text(t`held back for this strip`, area.x, y + ROW / 2 - 1, quiet);
  });
}
