import type { Size } from "../../core/geometry.ts";
import type { Box } from "../../report/label-fit.ts";
import { fitView, type View } from "../tools/viewport.ts";
import { SCALE_BAND } from "./paint-scales.ts";

/** In pixels: the line over the sheet, and the width below which the page's tools get no room of their own. */
export const HEADING = 24;
const NARROW = 520;
/** How much longer a sheet's sides must get, for it to be worth turning. A phone has no room to spare. */
const TURN_GAIN = { narrow: 1.1, wide: 1.3 };

/** In pixels: a narrow canvas up to this height has its tools in a row at its foot, as in Workspace.css. */
const [LOW, TOOL_ROW] = [440, 48];

export interface Fitting {
  readonly mayTurn: boolean;
  /** No zoom buttons stand beside the sheet then. */
  readonly isPresenting: boolean;
}

/** The view that fills the canvas with the sheet, and the canvas less the bands of the strip sizes. */
export function fitSheet(sheet: Size, screen: Box, { mayTurn, isPresenting }: Fitting): { fitted: View; room: Box } {
  const isNarrow = screen.right < NARROW;
  const [left, right] = isNarrow ? [SCALE_BAND + 4, isPresenting ? 5 : 10] : [SCALE_BAND + 66, isPresenting ? 14 : 56];
  const foot = isNarrow && screen.bottom <= LOW ? TOOL_ROW : 0;
  const sides = { left, right: screen.right - right };
  const flat = fitView(sheet, { ...sides, top: HEADING, bottom: screen.bottom - SCALE_BAND - foot });
  const turned = fitView(sheet, { ...sides, top: HEADING + SCALE_BAND, bottom: screen.bottom - 8 }, true);
  return mayTurn && turned.scale > TURN_GAIN[isNarrow ? "narrow" : "wide"] * flat.scale
    ? { fitted: turned, room: { ...screen, left: SCALE_BAND, top: SCALE_BAND } }
    : { fitted: flat, room: { ...screen, left: SCALE_BAND, bottom: screen.bottom - SCALE_BAND } };
}
