import type { NodePath } from "../../../core/plan.ts";
import type { Colouring, Theme } from "../../../report/palette.ts";
import type { JobDocument } from "../../storage/document.ts";
import { samePath } from "../../tools/leaves.ts";
import type { Tool } from "../../tools/scene.ts";
import { isLocked, type Lock } from "../practice/lock.ts";
import type { Slice } from "../slice.ts";

type Dialog = "jobs" | "share" | "keys" | "palette" | "export" | "stock" | "materials" | "kept" | null;

export type LearnView = "lessons" | "exercises" | "hand-out" | "watch" | "compare" | "analysis";

export interface ViewSlice {
  readonly theme: Theme;
  readonly tool: Tool;
  readonly activeSheet: number;
  /** Null shows the active sheet bare. */
  readonly activeLayout: number | null;
  /** All sheets are shown in place of the active one. */
  readonly overview: boolean;
  readonly colouring: Colouring;
  readonly dialog: Dialog;
  readonly learnView: LearnView | null;
  /** Large type, and the arrow keys step through what is shown. */
  readonly presenting: boolean;
  /** Paths within the active layout. */
  readonly hovered: NodePath | null;
  readonly selected: NodePath | null;
  /** An index into the active sheet's defects. */
  readonly selectedDefect: number | null;
  /** The id of the part whose row is pointed at or has the focus. Its copies are lit on the sheet and in the tree. */
  readonly litPart: string | null;
  readonly lightPart: (id: string | null) => void;
  readonly setTheme: (theme: Theme) => void;
  readonly setTool: (tool: Tool) => void;
  readonly showSheet: (index: number) => void;
  /** Shows it bare, even where the plan has layouts on others like it. */
  readonly showFreshSheet: (index: number) => void;
  readonly showLayout: (index: number) => void;
  readonly showPiece: (layout: number, path: NodePath) => void;
  readonly setOverview: (overview: boolean) => void;
  readonly setColouring: (colouring: Colouring) => void;
  readonly showDialog: (dialog: Dialog) => void;
  readonly showLearnView: (view: LearnView | null) => void;
  readonly setPresenting: (presenting: boolean) => void;
  readonly hover: (path: NodePath | null) => void;
  readonly select: (path: NodePath | null) => void;
  readonly selectDefect: (index: number | null) => void;
}

export type Place = Pick<ViewSlice, "activeSheet" | "activeLayout">;

export const NOTHING_CHOSEN = { hovered: null, selected: null, selectedDefect: null } as const;
export const AT_REST = { step: null, playing: false } as const;

/** A layout with its sheet. If the job has no such sheet, the active one stays. */
export function placeOfLayout({ job, solved, activeSheet }: JobDocument & Place, activeLayout: number): Place {
  const sheet = job.sheets.findIndex(({ id }) => id === solved?.plan.layouts[activeLayout]?.sheet);
  return { activeLayout, activeSheet: sheet < 0 ? activeSheet : sheet };
}

/** A sheet with a layout of it: the active one if that will do, or else the first. */
export function placeOfSheet({ job, solved, activeLayout }: JobDocument & Place, activeSheet: number): Place {
  const layouts = solved?.plan.layouts ?? [];
  const id = job.sheets[activeSheet]?.id;
  if (id !== undefined && activeLayout !== null && layouts[activeLayout]?.sheet === id)
    return { activeSheet, activeLayout };
  const first = layouts.findIndex((layout) => layout.sheet === id);
  return { activeSheet, activeLayout: first < 0 ? null : first };
}

export const viewSlice: Slice<ViewSlice, Lock & { readonly step: number | null; readonly playing: boolean }> = (
  set,
  get,
) => ({
  theme: "light",
  tool: "select",
  activeSheet: 0,
  activeLayout: null,
  overview: false,
  colouring: "part",
  dialog: null,
  learnView: null,
  presenting: false,
  hovered: null,
  selected: null,
  selectedDefect: null,
  litPart: null,
  lightPart: (litPart) => set({ litPart }),
  setTheme: (theme) => set({ theme }),
  setTool(tool) {
    const changesJob = tool === "sheet" || tool === "defect";
    if (!changesJob || !isLocked(get())) set({ tool, overview: false });
  },
  setOverview: (overview) => set(overview ? { overview, tool: "select" } : { overview }),
  setColouring: (colouring) => set({ colouring }),
  showDialog: (dialog) => set({ dialog }),
  showLearnView: (learnView) => set({ learnView }),
  setPresenting: (presenting) => set({ presenting }),

  showSheet: (index) => set({ ...placeOfSheet(get(), index), ...NOTHING_CHOSEN, ...AT_REST }),
  showFreshSheet: (activeSheet) => set({ activeSheet, activeLayout: null, ...NOTHING_CHOSEN, ...AT_REST }),
  showLayout: (index) => set({ ...placeOfLayout(get(), index), ...NOTHING_CHOSEN, ...AT_REST }),

  showPiece(layout, path) {
    const move = layout !== get().activeLayout && { ...placeOfLayout(get(), layout), ...NOTHING_CHOSEN, ...AT_REST };
    set({ ...move, selected: path, selectedDefect: null, overview: false });
  },

  hover(hovered) {
    if (!samePath(hovered, get().hovered)) set({ hovered });
  },
  select: (selected) => set(selected ? { selected, selectedDefect: null } : { selected }),
  selectDefect: (selectedDefect) =>
    set(selectedDefect === null ? { selectedDefect } : { selectedDefect, selected: null }),
});
