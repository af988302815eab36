import type { Cut } from "../core/cut-list.ts";
import type { Rect, Size } from "../core/geometry.ts";
import { byId, SHEET_DEFAULTS, usableRect, type Defect, type Job, type Sheet } from "../core/job.ts";
import type { Length } from "../core/length.ts";
import { LARGEST_LENGTH } from "../core/limits.ts";
import type { Layout, PlanNode } from "../core/plan.ts";
import { onceFor } from "../core/once-for.ts";
import { bandGroups, type BandGroup } from "./bands.ts";
import { captioner, type Caption } from "./captions.ts";
import { groupBy } from "./collections.ts";
import { matchMarks, type MatchMark } from "./grain-marks.ts";
import { grainLines, type GrainLine } from "./grain.ts";
import { hasGrain } from "./materials.ts";
import { cutStyle, INKS, partFills, type Colouring, type LineStyle, type Theme } from "./palette.ts";
import { leafPieces, pieceTree, type Piece } from "./pieces.ts";

/** A sheet before any cut. Like all of a drawing it is in sheet coordinates, with y upwards. */
export interface SheetDrawing {
  readonly outline: Rect;
  /** The outline less its trim; null when the trim leaves nothing. */
  readonly usable: Rect | null;
  readonly defects: readonly Defect[];
  /** Painted faintly over the pieces, and under all else. Empty for a material with no grain. */
  readonly grain: readonly GrainLine[];
}

/** Pieces that look alike. Waste is hatched over its fill, and an offcut has an inner border. */
export interface FillGroup {
  readonly kind: "part" | "waste" | "offcut";
  readonly fill: string;
  readonly pieces: readonly Piece[];
}

export interface Segment {
  readonly x1: Length;
  readonly y1: Length;
  readonly x2: Length;
  readonly y2: Length;
}

/** Runs down the middle of the kerf, from its lower or left end. */
export type CutLine = Segment & { readonly cut: Cut };

export interface LineGroup {
  readonly style: LineStyle;
  readonly lines: readonly CutLine[];
}

/** A layout as plain shapes and labels, grouped by look and listed in painting order. */
export interface PatternDrawing {
  readonly root: Piece;
  readonly fills: readonly FillGroup[];
  /** Each is painted just inside its edges. */
  readonly bands: readonly BandGroup[];
  readonly cuts: readonly LineGroup[];
  readonly matches: readonly MatchMark[];
  readonly captionOf: (node: PlanNode) => Caption;
}

export function drawSheet(job: Job, sheet: Sheet): SheetDrawing {
  const usable = usableRect(sheet, job.rules);
  return {
    outline: outlineOf(sheet),
    usable: usable.width > 0 && usable.height > 0 ? usable : null,
    defects: sheet.defects,
    grain: hasGrain(job, sheet.material) ? grainLines(outlineOf(sheet)) : [],
  };
}

export function outlineOf({ width, height }: Size): Rect {
  return { x: 0, y: 0, width, height };
}

const sheetsById = onceFor((sheets: readonly Sheet[]) => byId(sheets));

/** A layout's sheet or, if the job has no such sheet, a bare one that holds the layout. */
export function sheetUnder({ sheets }: Job, { sheet: id, root }: Layout): Sheet {
  const reach = (end: Length): Length => Math.max(1, Math.min(end, LARGEST_LENGTH));
  const size = { width: reach(root.x + root.width), height: reach(root.y + root.height) };
  return sheetsById(sheets).get(id) ?? { ...SHEET_DEFAULTS, id, ...size };
}

export function drawPattern(
  job: Job,
  layout: Layout,
  cuts: readonly Cut[],
  theme: Theme,
  colouring: Colouring = "part",
): PatternDrawing {
  const root = pieceTree(layout.root, cuts);
  const fills = fillGroups(root, theme, partFills(job, theme, colouring));
  const pieces = fills.flatMap((group) => group.pieces);
  const bands = bandGroups(job, pieces, theme);
  const matches = matchMarks(job, layout.root);
  return { root, fills, bands, cuts: lineGroups(job, cuts), matches, captionOf: captioner(job, colouring) };
}

export function cutLine(cut: Cut, kerf: Length): CutLine {
  const { x, y, width, height } = cut.piece;
  const middle = cut.at + kerf / 2;
  return cut.direction === "vertical"
    ? { cut, x1: middle, y1: y, x2: middle, y2: y + height }
    : { cut, x1: x, y1: middle, x2: x + width, y2: middle };
}

function fillGroups(root: Piece, theme: Theme, colourOf: (partId: string) => string): FillGroup[] {
  const { offcut, sheet } = INKS[theme];
  const fillOf = ({ node }: Piece): string =>
    node.kind === "part" ? colourOf(node.part) : node.kind === "offcut" ? offcut : sheet;
  return [...groupBy(leafPieces(root), fillOf)].map(([fill, pieces]) => ({ kind: pieces[0].node.kind, fill, pieces }));
}

function lineGroups(job: Job, cuts: readonly Cut[]): LineGroup[] {
  return [...groupBy(cuts, ({ level }) => cutStyle(level))]
    .map(([style, own]) => ({ style, lines: own.map((cut) => cutLine(cut, job.rules.kerf)) }))
    .sort((a, b) => b.lines[0].cut.level - a.lines[0].cut.level);
}
