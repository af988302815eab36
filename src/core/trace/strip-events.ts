import type { Direction, Rect } from "../geometry.ts";
import type { Length } from "../length.ts";
import type { PlacedPart } from "./placed-part.ts";

export type CutName = "c1cpl" | "c1cpr" | "c2cpb" | "c2cpu" | "c3cp" | "c4cp";

export interface TracedSheet {
  /** The sheet's id. */
  readonly sheet: string;
  /** Its place in the plan, from 1. */
  readonly number: number;
  readonly strips: readonly Rect[];
  readonly parts: readonly PlacedPart[];
}

/** Where one search for a strip takes place. The sheet holds the strips committed before it. */
export interface StripSetting extends TracedSheet {
  readonly round: number;
  /** Of the first-level cuts. */
  readonly direction: Direction;
  readonly start: Length;
  readonly stackCount: number;
  /** The first few parts of the first few stacks in the batch. */
  readonly stacks: readonly { readonly parts: readonly string[]; readonly size: number }[];
}

/** A node of the tree search. */
export interface TracedNode {
  /** From the first part of the strip to the node's own. `slot` is its stack's place in the batch. */
  readonly path: readonly (PlacedPart & { readonly slot: number })[];
  readonly cuts: Readonly<Record<CutName, Length>>;
  readonly thesisCase: "A" | "B" | "C";
  readonly move: "start" | "beside" | "on-top" | "new-row";
  /** Where a defect kept the part from lying, and which way it went. */
  readonly slip: { readonly from: Rect; readonly way: Direction } | null;
  readonly utilisation: number;
  /** The best strip's, before this node. */
  readonly toBeat: number;
}

export type StripEvent = { readonly setting: StripSetting } & (
  | { readonly kind: "batch" }
  | { readonly kind: "placing"; readonly node: TracedNode; readonly undone: number; readonly isBest: boolean }
  | { readonly kind: "slip"; readonly node: TracedNode }
  | { readonly kind: "pruning"; readonly node: TracedNode; readonly bound: number }
  | {
      readonly kind: "strip";
      readonly strip: Rect;
      readonly parts: readonly PlacedPart[];
      readonly utilisation: number;
    }
);

export interface RatedSheet extends TracedSheet {
  readonly utilisation: number;
  /** The first round that may restart from it, if that is yet to come. */
  readonly tabuUntil: number | null;
}

export type RoundEvent = {
  /** From 1. */
  readonly round: number;
  /** A run of the plan's `sheetCount` sheets. */
  readonly sheets: readonly RatedSheet[];
  readonly sheetCount: number;
} & (
  | {
      readonly kind: "restart";
      /** The number of the sheet that is filled anew. */
      readonly from: number;
      /** The number of a sheet that is used worse, but is tabu. */
      readonly spared: number | null;
      readonly wasTabu: boolean;
    }
  | { readonly kind: "round"; readonly outcome: "better" | "equal" | "worse" }
);
