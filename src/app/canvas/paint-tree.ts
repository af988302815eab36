import { plural, say, t } from "../../core/message.ts";
import { type Box } from "../../report/label-fit.ts";
import type { Inks } from "../../report/palette.ts";
import type { Piece } from "../../report/pieces.ts";
import { shorten } from "../../report/shorten.ts";
import { boxOf, clamp, fitView, grown } from "../tools/viewport.ts";
import { font, measureText } from "./lettering.ts";
import { paintWarning } from "./paint-faults.ts";
import {
  boxAround,
  clipped,
  crisp,
  fillBox,
  fillRounded,
  isEmpty,
  paintPill,
  pillWidth,
  strokeBox,
  strokePath,
  texture,
  withAlpha,
  write,
  type Pen,
} from "./pen.ts";
import type { PlanRows } from "./use-plan-rows.ts";

export const ROW = 30;
export const TOP_PADDING = 6;
/** Room at the right of a row for its fold arrow. */
export const FOLD_WIDTH = 30;

interface TreeScene extends Pick<PlanRows, "rows" | "latest" | "faulty" | "nameOf" | "captionOf" | "colourOf"> {
  readonly deepest: number;
  readonly inks: Inks;
  readonly width: number;
  readonly height: number;
  readonly scrollTop: number;
  readonly done: number;
  /** Row indices, or -1. */
  readonly hovered: number;
  readonly selected: number;
}

export function rowAt(y: number): number {
  return Math.floor((y - TOP_PADDING) / ROW);
}

/** Paints only the rows in sight, so a tree of any size costs the same. */
export function paintTree(pen: Pen, scene: TreeScene): void {
  const { rows, inks, scrollTop } = scene;
  const first = clamp(rowAt(scrollTop), 0, rows.length - 1);
  const last = clamp(rowAt(scrollTop + scene.height), 0, rows.length - 1);
  const middleOf = (index: number): number => TOP_PADDING + (index + 0.5) * ROW - scrollTop;

  // A deep tree indents less, and then slides left until the deepest row in sight has room for its text.
  const room = scene.width * 0.3;
  const indent = clamp(room / Math.max(1, scene.deepest), 16, 22);
  const deepestSeen = Math.max(...rows.slice(first, last + 1).map((row) => row.depth));
  const slide = Math.max(0, deepestSeen * indent - room);
  const xOf = (depth: number): number => Math.max(22, 22 + depth * indent - slide);

  const rowBox = (index: number): Box =>
    boxAround({ x: scene.width / 2, y: middleOf(index) }, scene.width - 12, ROW - 2);
  const tint = (index: number, colour: string, alpha: number): void => {
    if (index >= first && index <= last) withAlpha(pen, alpha, () => fillRounded(pen, rowBox(index), 6, colour));
  };
  tint(scene.hovered, inks.accent, 0.08);
  tint(scene.selected, inks.accent, 0.16);
  tint(scene.latest, inks.accent, 0.1);

  for (let index = first; index <= last; index++) {
    if (scene.faulty.has(index)) tint(index, inks.defect, 0.12);
    pen.fillStyle = inks.trim;
    if (index > 0 && rows[index].depth === 0) pen.fillRect(16, Math.round(rowBox(index).top) - 1, scene.width - 28, 1);
  }

  pen.beginPath();
  // Rows further down still have branches that pass through the rows in sight.
  for (let index = Math.max(1, first); index < rows.length; index++) {
    const { parent, depth } = rows[index];
    if (depth === 0 && index > last) break;
    if (depth === 0) continue;
    if (index > last && (parent > last || (rows[index + 1]?.parent ?? -1) === parent)) continue;
    const [x, y] = [crisp(xOf(depth - 1)), crisp(Math.min(middleOf(index), scene.height + ROW))];
    pen.moveTo(x, Math.max(middleOf(parent), -ROW));
    pen.arcTo(x, y, xOf(depth), y, 6);
    pen.lineTo(xOf(depth), y);
  }
  strokePath(pen, inks.rule, 1);

  for (let index = first; index <= last; index++) paintRow(pen, scene, index, xOf(rows[index].depth), middleOf(index));
}

function paintRow(pen: Pen, scene: TreeScene, index: number, x: number, y: number): void {
  const { inks, done } = scene;
  const { piece, cut, sliver, fold } = scene.rows[index];
  const { node } = piece;
  const waiting = (cut?.number ?? piece.freedBy) > done;

  const badgeWidth = cut ? pillWidth(String(cut.number)) : 20;
  if (cut) {
    const [ground, ink, edge] =
      cut.number === done
        ? [inks.accent, inks.onAccent, inks.accent]
        : waiting
          ? [inks.sheet, inks.quietText, inks.rule]
          : [inks.sheet, inks.text, inks.outline];
    paintPill(pen, String(cut.number), { x: x - 10 + badgeWidth / 2, y }, ground, ink, edge);
  } else {
    fillRounded(pen, boxAround({ x: crisp(x), y: crisp(y) }, 7, 7), 4, waiting ? inks.rule : inks.outline);
  }

  const iconX = x - 10 + badgeWidth + 14;
  const right = scene.width - FOLD_WIDTH;
  withAlpha(pen, waiting ? 0.55 : 1, () => {
    if (sliver) return write(pen, t`Sliver, cut to dust`, { x: iconX - 9, y }, font(12), inks.quietText, "left");
    if (scene.faulty.has(index)) paintWarning(pen, { x: iconX, y }, inks);
    else paintIcon(pen, scene, piece, iconX, y);
    const caption = scene.captionOf(node);
    const parts = say(plural(piece.parts, "# part", "# parts"));
    const name = scene.nameOf(scene.rows[index]);
    const strong = node.kind === "part";
    const left = iconX + 15;
    const sizeWidth = measureText(caption.size, false) * 11;
    const widthOf = (text: string): number => measureText(text, strong) * 12;
    const beside = right - left - sizeWidth - 8;
    const full = node.kind === "cut" && widthOf(`${name} · ${parts}`) <= beside ? `${name} · ${parts}` : name;
    // The name comes first: the size gives way when both cannot be read.
    const withSize = shorten(full, beside, widthOf, caption.rivals);
    const text = withSize ?? shorten(name, right - left, widthOf, caption.rivals) ?? "";
    write(pen, text, { x: left, y }, font(12, strong), node.kind === "waste" ? inks.quietText : inks.text, "left");
    if (withSize) write(pen, caption.size, { x: right, y }, font(11), inks.quietText, "right");
  });
  if (fold) paintFoldArrow(pen, right + 12, y, fold === "open", inks.quietText);
}

/** A leaf's swatch or, for a piece that is cut further, a small map of where it lies. */
function paintIcon(pen: Pen, { inks, colourOf }: TreeScene, piece: Piece, x: number, y: number): void {
  const { node } = piece;
  const box = boxAround({ x: Math.round(x), y: Math.round(y) }, 18, 14);
  if (node.kind === "part") return fillRounded(pen, box, 3, colourOf(node.part));
  if (node.kind === "cut") {
    let top = piece;
    while (top.parent) top = top.parent;
    const root = top.node;
    const view = fitView(root, box);
    const place = boxOf(view, { ...node, x: node.x - root.x, y: node.y - root.y });
    const whole = boxOf(view, { ...root, x: 0, y: 0 });
    fillBox(pen, whole, inks.trim);
    const isThin = place.right - place.left < 1 || place.bottom - place.top < 1;
    const seen = clipped(place, whole);
    if (!isEmpty(seen)) fillBox(pen, grown(seen, isThin ? 0.5 : 0), inks.outline);
    return;
  }
  fillBox(
    pen,
    box,
    node.kind === "waste" ? texture(pen, "hatch", inks.outline, { x: box.left, y: box.top }) : inks.offcut,
  );
  strokeBox(pen, box, node.kind === "waste" ? inks.rule : inks.offcutEdge, 1);
}

function paintFoldArrow(pen: Pen, x: number, y: number, open: boolean, colour: string): void {
  pen.save();
  pen.translate(x, y);
  if (open) pen.rotate(Math.PI / 2);
  pen.lineCap = pen.lineJoin = "round";
  pen.beginPath();
  pen.moveTo(-2, -4);
  pen.lineTo(2, 0);
  pen.lineTo(-2, 4);
  strokePath(pen, colour, 1.5);
  pen.restore();
}
