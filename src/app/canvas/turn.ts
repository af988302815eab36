import { viewState } from "../store/view/view-state.ts";

/**
 * Whether the sheet on the canvas lies turned clockwise, for words and keys that name a direction. Its vertical cuts
 * then run across the screen, its left edge is at the top, and its bottom edge is at the left.
 */
export const useIsTurned = viewState<boolean>(false);
