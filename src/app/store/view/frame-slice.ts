import { readPreference, writePreference } from "../../storage/preferences.ts";
import type { Slice } from "../slice.ts";

/** What stands around the drawing. */
export type Pane = "job" | "tree" | "plan";
export type TreeSide = "below" | "beside";
export type PlanView = "summary" | "outline";
/** The tree has a size for each side. */
export type Sized = "job" | "plan" | `tree-${TreeSide}`;

export interface FrameSlice {
  /** In a wide window. */
  readonly unfolded: Readonly<Record<Pane, boolean>>;
  /** In pixels, where the user has set one. */
  readonly paneSizes: Readonly<Record<Sized, number | null>>;
  /** Null takes the side that leaves the sheet larger. */
  readonly treeSide: TreeSide | null;
  readonly treeFills: boolean;
  /** The one that has slid up over the drawing, in a narrow window. */
  readonly raised: Pane | null;
  readonly planView: PlanView;
  /** Brings it into view, in a window of any width. "pattern" clears the way to the drawing. */
  readonly showPane: (pane: Pane | "pattern") => void;
  readonly foldPane: (pane: Pane) => void;
  readonly resizePane: (pane: Sized, pixels: number | null) => void;
  readonly setTreeSide: (side: TreeSide | null) => void;
  readonly setTreeFills: (fills: boolean) => void;
  readonly showPlanView: (view: PlanView) => void;
}

const PANES: readonly Pane[] = ["job", "tree", "plan"];
const SIDES: readonly TreeSide[] = ["below", "beside"];

function storedFrame(): Pick<FrameSlice, "unfolded" | "paneSizes" | "treeSide"> {
  const folded = (readPreference("folded") ?? "plan").split(",");
  const size = (pane: Sized): number | null => Math.max(0, Number(readPreference(`${pane}-pane`))) || null;
  return {
    unfolded: { job: !folded.includes("job"), tree: !folded.includes("tree"), plan: !folded.includes("plan") },
    paneSizes: {
      job: size("job"),
      plan: size("plan"),
      "tree-below": size("tree-below"),
      "tree-beside": size("tree-beside"),
    },
    treeSide: SIDES.find((side) => side === readPreference("tree-side")) ?? null,
  };
}

export const frameSlice: Slice<FrameSlice, { readonly overview: boolean }> = (set, get) => {
  function setUnfolded(pane: Pane, isUnfolded: boolean): void {
    const unfolded = { ...get().unfolded, [pane]: isUnfolded };
    writePreference("folded", PANES.filter((each) => !unfolded[each]).join());
    set({ unfolded });
  }

  return {
    ...storedFrame(),
    treeFills: false,
    raised: null,
    planView: "summary",

    showPane(pane) {
      if (pane === "pattern") return set({ raised: null, treeFills: false });
      setUnfolded(pane, true);
      set({ raised: pane, ...(pane !== "plan" && { overview: false }), ...(pane === "job" && { treeFills: false }) });
    },
    foldPane(pane) {
      setUnfolded(pane, false);
      set({ raised: null, ...(pane === "tree" && { treeFills: false }) });
    },
    resizePane(pane, pixels) {
      writePreference(`${pane}-pane`, pixels === null ? null : String(pixels));
      set({ paneSizes: { ...get().paneSizes, [pane]: pixels } });
    },
    setTreeSide(treeSide) {
      writePreference("tree-side", treeSide);
      set({ treeSide, treeFills: false });
    },
    setTreeFills(treeFills) {
      if (treeFills) get().showPane("tree");
      set({ treeFills });
    },
    showPlanView(planView) {
      get().showPane("plan");
      set({ planView });
    },
  };
};
