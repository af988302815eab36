import type { Rect } from "../geometry.ts";

export interface PlacedPart extends Rect {
  /** The part's id. */
  readonly part: string;
}
