import type { Job } from "../../core/job.ts";
import { msg, say, t } from "../../core/message.ts";
import type { Layout } from "../../core/plan.ts";
import { captioner } from "../captions.ts";
import { partColour } from "../palette.ts";
import { indexPlan } from "../plan-index.ts";
import { layoutTitle } from "../plot/layout-title.ts";
import { chosenLayouts, MARGIN } from "../plot/plot.ts";
import { estimateWidth, fittedLine } from "../plot/text-width.ts";
import { rowName, treeRows, type TreeRow } from "../tree-rows.ts";
import { INK } from "./layers.ts";
import { element, type Attributes } from "./markup.ts";
import { badge, badgeWidth, picture, words } from "./picture.ts";

/** In pixels. */
const [ROW, BOX_HEIGHT, PADDING, ELBOW, TITLE_ROOM] = [28, 22, 8, 14, 30];
const [FONT, TITLE_FONT] = [12, 14];
/** In font sizes. */
const [LONGEST_NAME, LONGEST_TITLE] = [20, 60];

interface Box {
  readonly name: string;
  readonly size: string;
  readonly isPart: boolean;
  readonly width: number;
}

/** A layout's cut tree, from the sheet at the left to its parts at the right. Each cut's number is on its branch. */
export function treePicture(job: Job, layouts: readonly Layout[], layout: number): string {
  const [index] = chosenLayouts(layouts, layout);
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
  const title = fittedLine(say(layoutTitle(job, layouts, index)), LONGEST_TITLE, true);
  const width = Math.max(lefts.at(-1)! - ELBOW - branch, estimateWidth(title, true) * TITLE_FONT) + 2 * MARGIN;
  const height = middles.at(-1)! + ROW / 2 + TITLE_ROOM + 2 * MARGIN;
  return picture(job.name, { x: -MARGIN, y: -TITLE_ROOM - MARGIN, width, height }, [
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
    const name = fittedLine(fullName, LONGEST_NAME, isPart);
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
