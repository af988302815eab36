import type { Job } from "../../core/job.ts";
import { EXPORT_LIMITS } from "../../core/limits.ts";
import { msg, say, t } from "../../core/message.ts";
import type { Plan } from "../../core/plan.ts";
import { captioner } from "../captions.ts";
import { partColour } from "../palette.ts";
import { indexPlan } from "../plan-index.ts";
import { drawnTitle } from "../plot/layout-title.ts";
import { chosenLayouts, MARGIN, WARNING_FONT } from "../plot/plot.ts";
import { estimateWidth, fittedName } from "../plot/text-width.ts";
import { shortfallOf } from "../shortfall.ts";
import { rowName, treeRows, type TreeRow } from "../tree-rows.ts";
import { refuseCrowded } from "../volumes.ts";
import { INK } from "./layers.ts";
import { element, type Attributes } from "./markup.ts";
import { badge, badgeWidth, picture, words } from "./picture.ts";

/** In pixels. */
const [ROW, BOX_HEIGHT, PADDING, ELBOW, TITLE_ROOM] = [28, 22, 8, 14, 30];
const [FONT, TITLE_FONT] = [12, 14];
/** In font sizes. */
const LONGEST_NAME = 20;

interface Box {
  readonly name: string;
  readonly size: string;
  readonly isPart: boolean;
  readonly width: number;
}

/** A layout's cut tree, from the sheet at the left to its parts at the right. Each cut's number is on its branch. */
export function treePicture(job: Job, plan: Plan, layout: number): string {
  const { layouts } = plan;
  const [index] = chosenLayouts(layouts, layout);
  refuseCrowded(job, layouts, index, EXPORT_LIMITS.pictureCuts);
  const rows = treeRows([indexPlan(job, layouts).treeOf(index)], () => false);
  const boxes = boxesOf(job, rows);
  const middles = middlesOf(rows);
  const widths: number[] = [];
  rows.forEach(({ depth }, row) => (widths[depth] = Math.max(widths[depth] ?? 0, boxes[row].width)));
  const lastCut = rows.reduce((most, { cut }) => Math.max(most, cut?.number ?? 0), 0);
  const branch = badgeWidth(lastCut) + 2 * PADDING;
  const lefts = [0];
  for (const width of widths) lefts.push(lefts.at(-1)! + width + ELBOW + branch);

  const branches = rows.flatMap(({ parent, depth }, row) => {
    if (parent < 0) return [];
    const path = `M${lefts[depth - 1] + widths[depth - 1]} ${middles[parent]}h${ELBOW}V${middles[row]}h${branch}`;
    return element("path", { d: path });
  });
  const nodes = rows.map((row, at) => {
    const { name, size, isPart } = boxes[at];
    const [x, y, width] = [lefts[row.depth], middles[at], widths[row.depth]];
    const box = { x, y: y - BOX_HEIGHT / 2, width, height: BOX_HEIGHT, rx: 4 };
    return element("g", { class: row.sliver ? "sliver" : row.piece.node.kind }, [
      element("rect", { ...box, ...lookOf(job, row) }),
      words(name, x + PADDING, y, FONT, { "font-weight": isPart && "bold" }),
      words(size, x + width - PADDING, y, FONT, { "text-anchor": "end" }),
      ...(row.cut ? [badge(row.cut.number, x - branch / 2, y)] : []),
    ]);
  });
  const [title, shortfall] = [drawnTitle(job, layouts, index), shortfallOf(job, plan)];
  const warning = shortfall ? say(shortfall) : "";
  const headings = Math.max(estimateWidth(title, true) * TITLE_FONT, estimateWidth(warning, true) * WARNING_FONT);
  const top = -TITLE_ROOM * (warning ? 2 : 1);
  const width = Math.max(lefts.at(-1)! - ELBOW - branch, headings) + 2 * MARGIN;
  const height = middles.at(-1)! + ROW / 2 - top + 2 * MARGIN;
  const look = { "font-weight": "bold", fill: INK.defect };
  return picture(job.name, { x: -MARGIN, y: top - MARGIN, width, height }, [
    ...(warning ? [words(warning, 0, top + WARNING_FONT / 2, WARNING_FONT, look)] : []),
    words(title, 0, -TITLE_ROOM + TITLE_FONT / 2, TITLE_FONT, { "font-weight": "bold" }),
    element("g", { id: "branches", fill: "none", stroke: INK.outline }, branches),
    element("g", { id: "pieces" }, nodes),
  ]);
}

function boxesOf(job: Job, rows: readonly TreeRow[]): Box[] {
  const captionOf = captioner(job);
  return rows.map((row) => {
    const caption = captionOf(row.piece.node);
    const isPart = row.piece.node.kind === "part";
    const [fullName, size] = row.sliver
      ? [t`Sliver`, t`to dust`]
      : [say(rowName(row, caption, () => msg`Sheet`)), caption.size];
    const name = fittedName(fullName, LONGEST_NAME, isPart, caption.rivals);
    const width = Math.ceil((estimateWidth(name, isPart) + estimateWidth(size, false) + 1) * FONT) + 2 * PADDING;
    return { name, size, isPart, width };
  });
}

/** Each leaf has a line of its own, and a piece stands midway between its first and its last child. */
function middlesOf(rows: readonly TreeRow[]): number[] {
  let leaves = 0;
  const middles = rows.map((_, row) => (rows[row + 1]?.parent === row ? NaN : (leaves++ + 0.5) * ROW));
  const lastChild = new Map(rows.map(({ parent }, row) => [parent, row]));
  for (let row = rows.length - 1; row >= 0; row--) {
    const last = lastChild.get(row);
    if (last !== undefined) middles[row] = Math.round((middles[row + 1] + middles[last]) / 2);
  }
  return middles;
}

function lookOf(job: Job, { piece: { node }, sliver }: TreeRow): Attributes {
  if (sliver || node.kind === "waste") return { fill: INK.sheet, stroke: INK.hatch, "stroke-dasharray": "3 2" };
  if (node.kind === "part") return { fill: partColour(job, node.part, "light") };
  return node.kind === "offcut"
    ? { fill: INK.offcut, stroke: INK.offcutEdge }
    : { fill: INK.backdrop, stroke: INK.rule };
}
