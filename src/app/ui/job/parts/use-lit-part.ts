import { useEffect, useRef } from "react";
import { nodeAt, partsIn } from "../../../../core/cut-tree/tree.ts";
import { onceFor } from "../../../../core/once-for.ts";
import type { Layout, NodePath } from "../../../../core/plan.ts";
import { shownLayout } from "../../../store/selectors.ts";
import type { State } from "../../../store/state.ts";
import { usePlannerNow } from "../../store-context.ts";

const idsOn = onceFor(({ root }: Layout) => new Set(partsIn(root).map(({ part }) => part)));

/** The id of the part at this place of the sheet on show. */
export function partAt(state: State, path: NodePath | null): string | null {
  const node = path && nodeAt(shownLayout(state)?.root, path);
  return node?.kind === "part" ? node.part : null;
}

type Light = (id: string | null) => void;

/** The row under the pointer lights its copies, or else the one with the focus, which also turns to a sheet with one. */
export function useLitPart(): { readonly point: Light; readonly focus: Light } {
  const planner = usePlannerNow();
  const focused = useRef<string>(null);
  useEffect(() => () => planner().lightPart(null), [planner]);
  const light: Light = (id) => void (id !== planner().litPart && planner().lightPart(id));
  return {
    point: (id) => light(id ?? focused.current),
    focus(id) {
      focused.current = id;
      light(id);
      const state = planner();
      const shown = shownLayout(state);
      if (id === null || !shown || state.step !== null || idsOn(shown).has(id)) return;
      const index = state.solved!.plan.layouts.findIndex((layout) => idsOn(layout).has(id));
      if (index >= 0) state.showLayout(index);
    },
  };
}
