import type { PlanNode } from "../../../core/plan.ts";
import type { Caption } from "../../../report/captions.ts";
import type { Box } from "../../../report/label-fit.ts";
import { mix } from "../../../report/palette.ts";
import { shorten } from "../../../report/shorten.ts";
import { cutNumbers, freedCount, trailOf, type Branch } from "../../../report/tree/branches.ts";
import type { TreeLayout } from "../../../report/tree/layout.ts";
import { centreOf, clamp, grown, type Point } from "../../tools/viewport.ts";
import { font, measureText } from "../lettering.ts";
import { paintWarning } from "../paint-faults.ts";
import {
  boxAround,
  crisp,
  fillBox,
  fillRounded,
  strokeBox,
  strokePath,
  texture,
  withAlpha,
  write,
  type Pen,
} from "../pen.ts";
import { labelOf, NAME_SIZE, SIZE_SIZE } from "./labels.ts";
import { paintPicture, type PictureLook } from "./paint-picture.ts";
import { boxAt, KNOB_RADIUS, knobOf, SMALLEST_MARKS, stemOf, type Target } from "./tree-view.ts";
import type { Glide } from "./use-glide.ts";

export interface TreeScene extends Omit<PictureLook, "hatch">, Glide {
  readonly layout: TreeLayout;
  readonly screen: Box;
  readonly captionOf: (node: PlanNode) => Caption;
  /** The id of a part whose copies stand out. */
  readonly litPart: string | null;
  readonly faulty: ReadonlySet<Branch>;
  readonly selected: Branch | null;
  /** What the player's last cut has freed. */
  readonly newest: Branch | null;
}

/** In pixels. A narrower node is a patch of colour. */
const SMALLEST_PICTURE = 7;
const LARGEST_MARKS = 1.5;

/** Paints what is in sight, and less of it the smaller it is. */
export function paintTree(pen: Pen, scene: TreeScene): void {
  const { layout, screen, inks, view, done, growth } = scene;
  const hatch = texture(pen, "hatch", inks.outline, { x: view.offsetX, y: view.offsetY });
  const look = { ...scene, hatch };

  const [made, toCome]: Branch[][] = [[], []];
  const inSight: Branch[] = [];
  // Of the nodes of a level that fall on one pixel, the first stands for all.
  const taken: number[] = [];
  const sight = grown(screen, 24);
  for (const branch of layout.branches) {
    const at = scene.pointOf(branch);
    const { bounds } = layout.places[branch.index];
    const isAcross = at.x + bounds.right * view.scale > sight.left && at.x + bounds.left * view.scale < sight.right;
    const isCovered = Math.abs(at.x - (taken[branch.depth] ?? -Infinity)) < 2;
    const { parent } = branch;
    const isOuter = parent !== null && (branch === parent.children[0] || branch === parent.children.at(-1));
    const hasLine = isAcross ? parent && !isCovered : isOuter && isAcrossFrom(sight, at, scene.pointOf(parent));
    if (hasLine) (freedCount(branch, done) > 0 && !isGrowing(scene, branch) ? made : toCome).push(branch);
    if (!isAcross || isCovered) continue;
    taken[branch.depth] = at.x;
    if (at.y + bounds.bottom * view.scale > sight.top && at.y + bounds.top * view.scale < sight.bottom)
      inSight.push(branch);
  }

  withAlpha(pen, 0.6, () => paintLines(pen, scene, toCome, inks.rule, 1));
  paintLines(pen, scene, made, mix(inks.outline, inks.rule, 0.6), 1);
  const lit = new Set([...trailOf(scene.selected), ...trailOf(scene.newest)]);
  const litLines = [...lit].filter((branch) => !isGrowing(scene, branch));
  paintLines(pen, scene, litLines, inks.accent, 2);
  const growing = [...lit].filter((branch) => isGrowing(scene, branch));
  withAlpha(pen, growth, () => paintLines(pen, scene, growing, inks.accent, 2));

  for (const branch of inSight) {
    const at = scene.pointOf(branch);
    const isNew = isGrowing(scene, branch);
    const isMade = !isNew && freedCount(branch, done) > 0;
    if (isMade) paintNode(pen, look, branch, at, lit.has(branch));
    else if (lit.has(branch) && !isNew) withAlpha(pen, 0.5, () => paintNode(pen, look, branch, at, true));
    else strokeBox(pen, pictureBox(scene, branch, at), inks.rule, 1);
    if (!isNew || growth === 0 || !branch.parent) continue;
    const from = scene.pointOf(branch.parent);
    const way = { x: from.x + (at.x - from.x) * growth, y: from.y + (at.y - from.y) * growth };
    withAlpha(pen, growth, () => paintNode(pen, look, branch, way, lit.has(branch)));
  }
}

/** Whether the line from a parent to a child out of sight passes through the sight. */
function isAcrossFrom(sight: Box, child: Point, parent: Point): boolean {
  return Math.max(child.x, parent.x) > sight.left && Math.min(child.x, parent.x) < sight.right;
}

/** Whether the first of its pieces is still on its way out of the parent. */
function isGrowing({ growth, done }: TreeScene, branch: Branch): boolean {
  return growth < 1 && freedCount(branch, done) > 0 && freedCount(branch, done - 1) === 0;
}

function pictureBox({ layout, view }: TreeScene, { index }: Branch, at: Point): Box {
  const box = boxAt(at, view.scale, layout.places[index].picture);
  const [left, top] = [Math.round(box.left), Math.round(box.top)];
  return {
    left,
    top,
    right: Math.max(left + 2, Math.round(box.right)),
    bottom: Math.max(top + 3, Math.round(box.bottom)),
  };
}

/** The line into each of these branches: down from the parent, along, and down again. */
function paintLines(pen: Pen, scene: TreeScene, branches: readonly Branch[], colour: string, width: number): void {
  const { layout, screen, view } = scene;
  const { scale } = view;
  const xOf = (x: number): number => crisp(clamp(x, screen.left - 50, screen.right + 50), width);
  pen.lineJoin = "round";
  pen.beginPath();
  let before = { parent: layout.branches[0], x: -Infinity };
  for (const branch of branches) {
    const { parent } = branch;
    if (!parent) continue;
    const [above, place] = [layout.places[parent.index], layout.places[branch.index]];
    const [from, to] = [scene.pointOf(parent), scene.pointOf(branch)];
    const top = from.y + stemOf(layout, above) * scale;
    const bottom = to.y + (scale < SMALLEST_MARKS || layout.isLow ? 0 : (place.number?.top ?? 0) * scale);
    const [x1, x2] = [xOf(from.x), xOf(to.x)];
    const fork = crisp(from.y + (above.fork / (place.y - above.y)) * (to.y - from.y), width);
    const radius = Math.max(0, Math.min(10, Math.abs(x2 - x1), bottom - fork));
    const side = Math.sign(x2 - x1);
    // In a long row of siblings, each line starts where the last one left the common part.
    if (before.parent === parent && side > 0 && before.x - x1 > 20 && before.x < x2) pen.moveTo(before.x - 10, fork);
    else {
      pen.moveTo(x1, top);
      pen.lineTo(x1, fork);
    }
    pen.lineTo(x2 - side * radius, fork);
    pen.quadraticCurveTo(x2, fork, x2, fork + radius);
    pen.lineTo(x2, Math.max(bottom, to.y));
    before = { parent, x: x2 };
  }
  strokePath(pen, colour, width);
}

function paintRing(pen: Pen, box: Box, colour: string, width: number): void {
  const { left, top, right, bottom } = grown(box, 1.5 + width / 2);
  pen.beginPath();
  pen.roundRect(left, top, right - left, bottom - top, 3);
  strokePath(pen, colour, width);
}

function paintNode(pen: Pen, scene: TreeScene & PictureLook, branch: Branch, at: Point, isLit: boolean): void {
  const { inks, view, done, growth } = scene;
  const { piece, sliver } = branch;
  const { node } = piece;
  const box = pictureBox(scene, branch, at);
  const count = freedCount(branch, growth > 0 ? done : done - 1) || branch.rows.length;
  const isSmall = Math.max(box.right - box.left, box.bottom - box.top) < SMALLEST_PICTURE;

  for (let behind = isSmall ? 0 : Math.min(count - 1, 2); behind > 0; behind--) {
    const by = 2 * behind;
    const card = { left: box.left + by, right: box.right + by, top: box.top + by, bottom: box.bottom + by };
    fillBox(pen, card, node.kind === "part" ? scene.tintOf(node) : inks.sheet);
    withAlpha(pen, 0.7, () => strokeBox(pen, card, inks.outline, 1));
  }
  if (sliver || (isSmall && node.kind !== "part"))
    fillBox(pen, box, node.kind === "cut" && !sliver ? inks.outline : inks.rule);
  else if (isSmall) fillBox(pen, box, scene.tintOf(node));
  else {
    paintPicture(pen, scene, piece, box);
    const edge = isLit ? inks.accent : node.kind === "offcut" ? inks.offcutEdge : inks.outline;
    withAlpha(pen, node.kind === "waste" && !isLit ? 0.6 : 1, () => strokeBox(pen, box, edge, 1));
  }
  const isCopy = node.kind === "part" && node.part === scene.litPart;
  if (branch === scene.selected || isCopy) paintRing(pen, box, inks.accent, 2);
  if (view.scale >= SMALLEST_MARKS) paintMarks(pen, scene, branch, at, count, isLit);
  if (!scene.faulty.has(branch)) return;
  paintRing(pen, box, inks.defect, 2);
  paintWarning(pen, { x: box.right, y: box.top }, inks);
}

/** A node's number, count, label and knob. */
function paintMarks(pen: Pen, scene: TreeScene, branch: Branch, at: Point, copies: number, isLit: boolean): void {
  const { inks, layout } = scene;
  const { scale } = scene.view;
  const place = layout.places[branch.index];
  const size = Math.min(scale, LARGEST_MARKS);
  const chip = (box: Box, text: string, ground: string, ink: string, edge: string | null): Point => {
    const middle = centreOf(boxAt(at, scale, box));
    const centre = { x: crisp(middle.x), y: crisp(middle.y) };
    const height = 2 * Math.round(((box.bottom - box.top) * size - 1) / 2);
    fillRounded(
      pen,
      boxAround(centre, Math.max(height, 2 * Math.round(((box.right - box.left) * size - 1) / 2)), height),
      edge ? height / 2 : 4,
      ground,
    );
    if (edge) strokePath(pen, edge, 1);
    write(pen, text, centre, font(10 * size, true), ink, "center");
    return centre;
  };
  if (place.number && isLit) chip(place.number, cutNumbers(branch), inks.accent, inks.onAccent, inks.accent);
  else if (place.number) chip(place.number, cutNumbers(branch), inks.sheet, inks.text, inks.outline);
  if (place.count) chip(place.count, branch.spread ? "=" : `×${copies}`, inks.trim, inks.text, null);

  if (place.label) {
    const caption = scene.captionOf(branch.piece.node);
    const label = labelOf(branch, caption);
    const box = boxAt(at, scale, place.label);
    const [room, middle] = [box.right - box.left, centreOf(box)];
    const name =
      label.name && shorten(label.name, room, (text) => measureText(text, true) * NAME_SIZE * size, caption.rivals);
    const hasSize = measureText(label.size, false) * SIZE_SIZE * size <= room;
    const [x, align] = layout.isLow ? [box.left, "left" as const] : [middle.x, "center" as const];
    const y = layout.isLow && !(name && hasSize) ? middle.y : layout.isLow ? middle.y - 6 * size : box.top + 5.5 * size;
    if (name) write(pen, name, { x, y }, font(NAME_SIZE * size, true), inks.text, align);
    if (hasSize)
      write(pen, label.size, { x, y: name ? y + 12 * size : y }, font(SIZE_SIZE * size), inks.quietText, align);
  }
  if (branch.fold === "closed") paintKnob(pen, scene, branch, at, false);
}

function paintKnob(pen: Pen, { layout, view, inks }: TreeScene, branch: Branch, at: Point, isPointedAt: boolean): void {
  const knob = knobOf(layout, layout.places[branch.index], at, view.scale);
  const [x, y] = [crisp(knob.x), crisp(knob.y)];
  fillRounded(
    pen,
    boxAround({ x, y }, 2 * KNOB_RADIUS, 2 * KNOB_RADIUS),
    KNOB_RADIUS,
    isPointedAt ? inks.accent : inks.quietText,
  );
  pen.fillStyle = inks.sheet;
  pen.fillRect(x - 2.5, y - 0.5, 5, 1);
  if (branch.fold === "closed") pen.fillRect(x - 0.5, y - 2.5, 1, 5);
}

/** What follows the pointer has a layer of its own, so that pointing never paints the tree again. */
export function paintPointing(pen: Pen, scene: TreeScene, hovered: Target | null, tip: string | null): void {
  const { inks, screen, view, selected } = scene;
  const hasKnobs = view.scale >= SMALLEST_MARKS;
  if (hasKnobs && selected?.fold === "open") paintKnob(pen, scene, selected, scene.pointOf(selected), false);
  if (!hovered) return;
  const { branch, kind } = hovered;
  const at = scene.pointOf(branch);
  const box = pictureBox(scene, branch, at);
  withAlpha(pen, 0.6, () => paintRing(pen, box, inks.accent, 2));
  if (!tip) return;
  if (hasKnobs && branch.fold) paintKnob(pen, scene, branch, at, kind === "knob");
  const bounds = boxAt(at, view.scale, scene.layout.places[branch.index].bounds);
  const width = measureText(tip, false) * 11 + 16;
  const y = bounds.top > 30 ? bounds.top - 17 : Math.min(bounds.bottom + 27, screen.bottom - 13);
  const centre = { x: clamp(at.x, width / 2 + 4, screen.right - width / 2 - 4), y };
  fillRounded(pen, boxAround(centre, width, 22), 6, inks.text);
  write(pen, tip, centre, font(11), inks.sheet, "center");
}
