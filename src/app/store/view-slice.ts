import type { NodePath } from "../../core/plan.ts";
import type { Theme } from "../../report/palette.ts";
import type { Tool } from "../tools/scene.ts";
import type { DocumentSlice } from "./document-slice.ts";
import type { Slice } from "./slice.ts";

export type Pane = "job" | "pattern" | "cuts";

export interface ViewSlice {
  readonly theme: Theme;
  /** The open tab, where the panes are tabs. */
  readonly pane: Pane;
  readonly tool: Tool;
  readonly activeSheet: number;
  readonly activeLayout: number;
  readonly hovered: NodePath | null;
  readonly selected: NodePath | null;
  /** An index into the active sheet's defects. */
  readonly selectedDefect: number | null;
  readonly setTheme: (theme: Theme) => void;
  readonly showPane: (pane: Pane) => void;
  readonly setTool: (tool: Tool) => void;
  readonly showSheet: (index: number) => void;
  readonly showLayout: (index: number) => void;
  readonly hover: (path: NodePath | null) => void;
  readonly select: (path: NodePath | null) => void;
  readonly selectDefect: (index: number | null) => void;
}

export function samePath(a: NodePath | null, b: NodePath | null): boolean {
  return a === b || (!!a && !!b && a.length === b.length && a.every((step, depth) => step === b[depth]));
}

export const viewSlice: Slice<ViewSlice, DocumentSlice> = (set, get) => ({
  theme: "light",
  pane: "pattern",
  tool: "select",
  activeSheet: 0,
  activeLayout: 0,
  hovered: null,
  selected: null,
  selectedDefect: null,
  setTheme: (theme) => set({ theme }),
  showPane: (pane) => set({ pane }),
  setTool: (tool) => set({ tool }),

  showSheet(activeSheet) {
    const { job, solved } = get();
    const first = solved?.plan.layouts.findIndex((layout) => layout.sheet === job.sheets[activeSheet].id) ?? 0;
    set({ activeSheet, activeLayout: Math.max(0, first), selectedDefect: null });
  },

  showLayout(activeLayout) {
    const { job, solved } = get();
    const sheet = job.sheets.findIndex(({ id }) => id === solved?.plan.layouts[activeLayout]?.sheet);
    set({ activeLayout, activeSheet: Math.max(0, sheet), selectedDefect: null });
  },

  hover(hovered) {
    if (!samePath(hovered, get().hovered)) set({ hovered });
  },
  select: (selected) => set(selected ? { selected, selectedDefect: null } : { selected }),
  selectDefect: (selectedDefect) =>
    set(selectedDefect === null ? { selectedDefect } : { selectedDefect, selected: null }),
});
