import type { Size } from "../../../core/geometry.ts";
import type { TreeSide } from "../../store/view/frame-slice.ts";

/** What the tree takes at its standard size, as in Workspace.css, and the drawing's margins. In pixels. */
const treeHeight = (stage: Size): number => Math.max(148, Math.min(stage.height * 0.4, stage.height - stage.width / 2));
const treeWidth = (stage: Size): number => stage.width * 0.34;
const MARGINS: Size = { width: 140, height: 42 };
const DOCK_HEIGHT = 48;
/** The tree's share of the room that presenting frees. */
const SHARE: Size = { width: 0.2, height: 0.4 };

/** The side on which the tree leaves the smallest drawing of these sheets larger. `freed` is what presenting adds. */
export function betterTreeSide(workspace: Size, sheets: readonly Size[], freed: Size): TreeSide {
  const stage = { ...workspace, height: workspace.height - DOCK_HEIGHT };
  const usual = { width: stage.width - freed.width, height: stage.height - freed.height };
  const leastAreaIn = (width: number, height: number): number =>
    sheets.reduce((least, sheet) => {
      const scale = Math.min((width - MARGINS.width) / sheet.width, (height - MARGINS.height) / sheet.height);
      return Math.min(least, Math.max(0, scale) ** 2 * sheet.width * sheet.height);
    }, Infinity);
  const below = leastAreaIn(stage.width, stage.height - treeHeight(usual) - SHARE.height * freed.height);
  const beside = leastAreaIn(stage.width - treeWidth(usual) - SHARE.width * freed.width, stage.height);
  return beside > below ? "beside" : "below";
}
