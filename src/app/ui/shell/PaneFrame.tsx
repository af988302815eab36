import { useLayoutEffect, useRef, useState, type ReactElement, type ReactNode } from "react";
import type { ButtonProps } from "react-aria-components";
import type { Pane } from "../../store/view/frame-slice.ts";
import { Guard, hole } from "../controls/Guard.tsx";
import { usePlannerNow } from "../store-context.ts";
import { NoticePlace } from "./NoticePlace.tsx";
import { PaneGrip } from "./PaneGrip.tsx";
import { useIsNarrow } from "./use-is-narrow.ts";
import { togglePane, useIsShown } from "./use-panes.ts";

interface Props {
  readonly pane: Pane;
  readonly label: string;
  /** Its edge, in a wide window. */
  readonly edge: ReactNode;
  readonly children: ReactNode;
}

/**
 * A pane beside the drawing, or a sheet that slides up over it. It is the same element in both, and stays once it
 * has been shown, so that its scroll, its typing and its dialogs outlast a fold or a change of the window's width.
 */
export function PaneFrame({ pane, label, edge, children }: Props): ReactElement {
  const planner = usePlannerNow();
  const isNarrow = useIsNarrow();
  const isShown = useIsShown(pane);
  // The job's pane is there from the start, since commands ask for its dialogs and its cursor.
  const [wasShown, setWasShown] = useState(pane === "job");
  if (isShown && !wasShown) setWasShown(true);
  const frame = useRef<HTMLElement>(null);
  const lower = (): void => planner().showPane("pattern");

  useLayoutEffect(() => {
    const focused = document.activeElement;
    if (focused?.closest("[role=dialog]")) return;
    if (isShown && isNarrow) frame.current?.focus({ preventScroll: true });
    else if (!isShown && frame.current?.contains(focused))
      document.querySelector<HTMLElement>(`[aria-controls="${pane}-pane"]`)?.focus();
  }, [pane, isShown, isNarrow]);

  return (
    <section
      ref={frame}
      id={`${pane}-pane`}
      className="pane"
      aria-label={label}
      data-pane={pane}
      data-folded={!isShown || undefined}
      tabIndex={-1}
      onKeyDown={({ key, target, currentTarget, defaultPrevented }) => {
        // Keys from the pane's dialogs come here too, and a box or a cell has its own use for Escape.
        const isOwn = target instanceof Element && currentTarget.contains(target) && !target.matches("input");
        if (key === "Escape" && isOwn && !defaultPrevented && (isNarrow || pane === "tree")) lower();
      }}
    >
      {isNarrow ? <PaneGrip onDismiss={lower} /> : edge}
      <div className="pane-body">
        {/* As one child, since a guard starts afresh when its children change. */}
        <Guard instead={hole}>{wasShown && <>{children}</>}</Guard>
      </div>
      {pane === "job" && !isNarrow && <NoticePlace />}
    </section>
  );
}

/** What makes a button the one that opens and folds a pane. */
export function usePaneToggle(pane: Pane): Pick<ButtonProps, "aria-controls" | "aria-expanded" | "onPress"> {
  const planner = usePlannerNow();
  const isNarrow = useIsNarrow();
  const isShown = useIsShown(pane);
  return {
    "aria-controls": `${pane}-pane`,
    "aria-expanded": isShown,
    onPress: () => togglePane(planner(), pane, isNarrow),
  };
}
