import { areaOf, intersection, overlaps, type Direction, type Rect, type Size } from "./geometry.ts";
import type { Length, Unit } from "./length.ts";
import { msg, type Message } from "./message.ts";
import type { PlanNode } from "./plan.ts";
import { rulesFrom, type RuleValues } from "./rules/table.ts";
import type { Side, Trim } from "./sides.ts";

export interface Defect extends Rect {
  /** Found after cutting began, so cuts may cross it whatever the rules say. */
  readonly late: boolean;
}

export interface Sheet extends Size {
  readonly id: string;
  /** Null for no limit. */
  readonly quantity: number | null;
  /** Null when the sheet costs its area. */
  readonly cost: number | null;
  /** Empty for none. */
  readonly material: string;
  /** Null when the job's trim applies. */
  readonly trim: Trim | null;
  readonly defects: readonly Defect[];
  /** For an own offcut, its id in the stock list. Its cost is then 0, also beside sheets that have none. */
  readonly stock: string | null;
  /** An import turned it from how it was listed, so a list of its defects is turned too. */
  readonly turned?: true;
}

/** What a sheet's or a part's `material` names. It describes, and changes no plan. */
export interface Material {
  readonly name: string;
  /** Null when it is not stated. */
  readonly thickness: Length | null;
  readonly grain: boolean;
  /** What the page and an import put on its parts. Only a part's own counts. */
  readonly allowance?: Size;
}

export interface EdgeBand {
  readonly band: string;
  readonly thickness: Length;
}

/** `width` and `height` are the finished size; see `cutSize`. */
export interface Part extends Size {
  readonly id: string;
  /** Empty when the id serves as the name. */
  readonly name: string;
  /** Null for no limit. */
  readonly quantity: number | null;
  /** Null when the part is worth its area, as cut. */
  readonly value: number | null;
  readonly rotate: boolean;
  readonly material: string;
  readonly stack: string | null;
  readonly sequence: number;
  readonly edges: Readonly<Partial<Record<Side, EdgeBand>>>;
  /** Added to the cut size, to be ground or trimmed off after the saw. Like those below, absent when unset. */
  readonly allowance?: Size;
  /** Under `least-stock`, further copies that may be cut from what would be waste. */
  readonly extra?: number;
  readonly order?: string;
  readonly cabinet?: string;
  readonly note?: string;
}

/** What a part carries from its list to its label. They change no plan. */
export const PART_TEXTS = ["order", "cabinet", "note"] as const;
export type PartText = (typeof PART_TEXTS)[number];

const OPTIONAL_FIELDS = ["allowance", "extra", ...PART_TEXTS] as const;

/** Less the optional fields that are empty or 0, so that equal jobs are equal objects. */
export function withoutUnset<T extends Pick<Part, (typeof OPTIONAL_FIELDS)[number]>>(entry: T): T {
  const kept = { ...entry };
  for (const field of OPTIONAL_FIELDS) {
    const value = entry[field];
    if (typeof value === "object" ? value.width === 0 && value.height === 0 : !value) delete kept[field];
  }
  return kept;
}

export type ExtraCut = Rules["extraCut"];

export type CutOrder = "depth-first" | "rips-first";

/** A value for each rule that `core/rules` states. */
export interface Rules extends RuleValues {}

export type Goal = "most-value" | "least-stock";

/** What every plan must keep on one physical sheet. */
export interface Pin {
  /** The sheet's id. */
  readonly sheet: string;
  /** Parts, or pieces with all their cuts and leftovers, up to the whole sheet. In sheet coordinates. */
  readonly pieces: readonly PlanNode[];
  /** A tree of the whole sheet that is known to free the pieces. It helps the solver, and binds no plan. */
  readonly cuts?: PlanNode;
}

/** Parts that are cut side by side, in order, from one piece, so that the grain runs on across them. */
export interface GrainGroup {
  readonly id: string;
  /** Of the cuts between its members. */
  readonly direction: Direction;
  /** Their ids, left to right or bottom to top. */
  readonly parts: readonly string[];
  readonly quantity: number;
}

export interface Job {
  readonly name: string;
  readonly unit: Unit;
  readonly goal: Goal;
  /** A sheet or a part may also name a material that is not listed. */
  readonly materials: readonly Material[];
  readonly sheets: readonly Sheet[];
  readonly parts: readonly Part[];
  readonly rules: Rules;
  /** How a plan's cuts are numbered. A job with stacks is always cut depth-first. */
  readonly cutOrder: CutOrder;
  /** Whether the page adds matching offcuts from its stock list to the sheets. No solver reads it. */
  readonly useStock: boolean;
  /** Absent, like `grainGroups`, when there are none. */
  readonly pins?: readonly Pin[];
  readonly grainGroups?: readonly GrainGroup[];
}

export const DEFAULT_RULES: Rules = rulesFrom(({ kind }) => kind.absent);

export const JOB_DEFAULTS: Pick<Job, "materials" | "cutOrder" | "useStock"> = {
  materials: [],
  cutOrder: "depth-first",
  useStock: true,
};

export const SHEET_DEFAULTS: Omit<Sheet, "id" | keyof Size> = {
  quantity: 1,
  cost: null,
  material: "",
  trim: null,
  defects: [],
  stock: null,
};

export const PART_DEFAULTS: Omit<Part, "id" | keyof Size> = {
  name: "",
  quantity: 1,
  value: null,
  rotate: false,
  material: "",
  stack: null,
  sequence: 0,
  edges: {},
};

export function partLabel(part: Part): string {
  return part.name || part.id;
}

export function materialText({ material }: Part | Sheet): Message {
  return material ? msg`"${material}"` : msg`no material`;
}

/** The size at the saw: the finished size less its edge banding, plus its allowance. */
export function cutSize(part: Part): Size {
  const band = (side: Side): Length => part.edges[side]?.thickness ?? 0;
  return {
    width: part.width - band("left") - band("right") + (part.allowance?.width ?? 0),
    height: part.height - band("bottom") - band("top") + (part.allowance?.height ?? 0),
  };
}

/** Whether the size at the saw is not the finished size. */
export function isCutOtherwise(part: Part): boolean {
  const { width, height } = cutSize(part);
  return width !== part.width || height !== part.height;
}

export function partValue(part: Part): number {
  return part.value ?? areaOf(cutSize(part));
}

export function sheetCost(sheet: Sheet): number {
  return sheet.cost ?? areaOf(sheet);
}

/** Whether a plan's cost is money. If not, it is in part an area, and is not to be shown as a price. */
export function hasPrices({ sheets }: Pick<Job, "sheets">): boolean {
  return sheets.some((sheet) => sheet.stock === null) && sheets.every((sheet) => sheet.cost !== null);
}

/** The sheet less its trim: the root of its cut tree. Trim can leave it with no area. */
export function usableRect(sheet: Sheet, rules: Rules): Rect {
  const { left, right, bottom, top } = sheet.trim ?? rules.trim;
  return { x: left, y: bottom, width: sheet.width - left - right, height: sheet.height - bottom - top };
}

/** The defects that trimming leaves on the sheet, clipped to it. */
export function usableDefects(sheet: Sheet, rules: Rules): Defect[] {
  const usable = usableRect(sheet, rules);
  return sheet.defects
    .filter((defect) => overlaps(defect, usable))
    .map((defect) => {
      const { x, y, width, height } = intersection(defect, usable);
      return width === defect.width && height === defect.height ? defect : { x, y, width, height, late: defect.late };
    });
}

/** Whether the defect has to end up in one piece of waste or offcut. */
export function mustStayWhole(defect: Defect, rules: Rules): boolean {
  return !rules.cutThroughDefects && !defect.late;
}

export function byId<T extends { readonly id: string }>(entries: readonly T[]): ReadonlyMap<string, T> {
  return new Map(entries.map((entry) => [entry.id, entry]));
}
