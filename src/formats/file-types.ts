// The shapes of the job and plan files. Lengths are plain numbers in the job's unit.
import type { RuleEntries } from "../core/rules/table.ts";
import type { BySide } from "../core/sides.ts";

export interface JobFile {
  format?: "sheetwise-job";
  version?: number;
  name?: string;
  /** `mm` if absent. */
  unit?: "mm" | "cm" | "in";
  goal: "most-value" | "least-stock";
  materials?: MaterialEntry[];
  sheets: SheetEntry[];
  parts: PartEntry[];
  rules?: RulesEntry;
  pins?: PinEntry[];
  grainGroups?: GrainGroupEntry[];
}

/** What every plan must keep on one physical sheet. */
export interface PinEntry {
  sheet: string;
  /** A part at its place, or any node of a plan with all that is in it. */
  pieces: (NodeEntry | { part: string; x: number; y: number; rotated?: boolean })[];
  /** A tree of the whole sheet that frees the pieces. The solver finds one if it is absent. */
  cuts?: NodeEntry;
}

/** Parts that are cut side by side, in order, from one piece. */
export interface GrainGroupEntry {
  id: string;
  /** Of the cuts between the parts. */
  direction: "vertical" | "horizontal";
  /** Their ids, left to right or bottom to top. */
  parts: string[];
  /** 1 if absent. */
  quantity?: number;
}

/** Describes what sheets and parts name as their `material`. It changes no plan. */
export interface MaterialEntry {
  name: string;
  thickness?: number;
  /** Whether it has a grain, which runs along a sheet's width. */
  grain?: boolean;
  /** What the page and an import put on its parts. Only a part's own `allowance` changes what is cut. */
  allowance?: { width?: number; height?: number };
}

export interface SizeEntry {
  width: number;
  height: number;
}

/** The origin is the sheet's bottom-left corner. */
export interface RectEntry extends SizeEntry {
  x: number;
  y: number;
}

export interface SheetEntry extends SizeEntry {
  id: string;
  /** 1 if absent; null for no limit. */
  quantity?: number | null;
  /** The sheet's area if absent. */
  cost?: number;
  material?: string;
  /** Replaces the job's trim. */
  trim?: BySide<number>;
  /** Cuts may cross a defect that is `late`. */
  defects?: (RectEntry & { late?: boolean })[];
  /** For an own offcut, its id in the stock list. Its cost is 0. */
  stock?: string;
  /** An import turned it from how it was listed, so a list of its defects is turned too. */
  turned?: boolean;
}

export interface PartEntry extends SizeEntry {
  id: string;
  name?: string;
  /** 1 if absent; null for no limit. */
  quantity?: number | null;
  /** The part's area, as cut, if absent. */
  value?: number;
  /** Whether it may be turned by 90°. */
  rotate?: boolean;
  material?: string;
  /** Parts of one stack come off in rising `sequence`. */
  stack?: string;
  sequence?: number;
  /** Each band's thickness comes off the cut size. */
  edges?: BySide<{ band?: string; thickness: number }>;
  /** Added to the cut size, as for grinding. It turns with the part. */
  allowance?: { width?: number; height?: number };
  /** Under `least-stock`, further copies that may be cut from what would be waste. */
  extra?: number;
  /** For its label and the lists, like `cabinet` and `note`. */
  order?: string;
  cabinet?: string;
  note?: string;
}

export interface RulesEntry extends RuleEntries {
  cutOrder?: "depth-first" | "rips-first";
  /** Whether the page adds offcuts from its stock list. A solve takes only the sheets that are listed. */
  useStock?: boolean;
}

export interface PlanFile {
  format: "sheetwise-plan";
  version: number;
  method: string;
  status: "optimal" | "feasible" | "partial";
  /** In cutting order; `count` repeats one. */
  layouts: { sheet: string; count: number; root: NodeEntry }[];
  unplaced: { part: string; quantity: number; reason: string }[];
  summary: { value: number; cost: number; sheets: number; waste: number; bound: number | null; seconds: number };
}

export type NodeEntry = RectEntry &
  (
    | { kind: "cut"; direction: "vertical" | "horizontal"; children: NodeEntry[] }
    | { kind: "part"; part: string; rotated: boolean }
    | { kind: "waste" | "offcut" }
  );
