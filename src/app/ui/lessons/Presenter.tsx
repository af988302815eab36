import { useLayoutEffect } from "react";
import { scaleLabels } from "../../canvas/lettering.ts";
import { practiceOf } from "../../store/practice/practice.ts";
import type { PlannerStore } from "../../store/state.ts";
import { usePlannerStore } from "../store-context.ts";
import { goBack, goOn } from "./use-practice.ts";
import "./Presenter.css";

const LABEL_SCALE = 1.6;

/** A presenter's remote sends the page keys. */
const WAYS: Partial<Record<string, 1 | -1>> = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 };
// Not translated: a selector.
const OWN_ARROWS = "input, textarea, select, [role=grid], [role=menu], [role=tree], [role=tablist]";

function step(store: PlannerStore, by: 1 | -1): void {
  const practice = practiceOf(store);
  const { current, showMe } = practice.course.getState();
  if (!current) store.getState().stepBy(by);
  else if (by < 0) goBack(practice, current);
  else if (current.isDone) goOn(practice, current);
  else showMe();
}

function onKeyDown(store: PlannerStore, event: KeyboardEvent): void {
  const { key, target, altKey, ctrlKey, metaKey, shiftKey } = event;
  const { learnView, isAtSaw, selectedDefect } = store.getState();
  const by = WAYS[key];
  if (!by || altKey || ctrlKey || metaKey || shiftKey || learnView || isAtSaw || selectedDefect !== null) return;
  if (document.querySelector("[role=dialog]") || (target instanceof Element && target.closest(OWN_ARROWS))) return;
  event.preventDefault();
  event.stopPropagation();
  step(store, by);
}

/** The labels are painted anew because the larger type resizes the canvas, so the two change together. */
function enlarge(isLarge: boolean): void {
  document.documentElement.toggleAttribute("data-presenting", isLarge);
  scaleLabels(isLarge ? LABEL_SCALE : 1);
}

/** Mounted while presenting. */
export function Presenter(): null {
  const store = usePlannerStore();
  useLayoutEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(store, event);
    enlarge(true);
    // After the hand tools, which listen on the window, and before the canvas, which would pan.
    document.addEventListener("keydown", listener, { capture: true });
    return () => {
      enlarge(false);
      document.removeEventListener("keydown", listener, { capture: true });
    };
  }, [store]);
  return null;
}
