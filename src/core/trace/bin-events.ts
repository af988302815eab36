import type { Rect } from "../geometry.ts";
import type { Message } from "../message.ts";

/** One virtual bin that a solution of a MIP model gives a size, where it lies on the real sheet. */
export interface VirtualBin extends Rect {
  /** 1 is a strip, 2 a row of a strip, 3 a cell of a row, and 4 the lower or upper part of a cell. */
  readonly level: 1 | 2 | 3 | 4;
  /** The id of the part that the bin holds. Only a bin of the model's last level has one. */
  readonly part?: string;
}

export interface SheetBins {
  /** The sheet's id. */
  readonly sheet: string;
  /** What the model may fill, if that is less than the sheet. */
  readonly window?: Rect;
  /** Each bin before those inside it. */
  readonly bins: readonly VirtualBin[];
  /** The parts that earlier models have fixed on this sheet. */
  readonly fixed?: readonly (Rect & { readonly part: string })[];
}

/** A model has been solved. */
export interface BinsEvent {
  readonly kind: "bins";
  /** The bins that the model offers at each level, within one bin of the level above. */
  readonly offered: readonly number[];
  readonly variables: number;
  readonly constraints: number;
  /** What this model is for, as the end of the sentence "This model …", such as "places the heads of the stacks". */
  readonly purpose: Message;
  readonly sheets: readonly SheetBins[];
}
