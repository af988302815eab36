import { useLayoutEffect } from "react";
import { msg } from "../../../core/message.ts";
import { scaleLabels } from "../../canvas/lettering.ts";
import { course } from "../../store/practice/practice.ts";
import { planner } from "../../store/store.ts";
import { goBack, goOn } from "./going-on.ts";
import "./Presenter.css";

const LABEL_SCALE = 1.6;

/** A presenter's remote sends the page keys. */
const WAYS: Partial<Record<string, 1 | -1>> = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 };
const OWN_ARROWS = msg`input, textarea, select, [role=grid], [role=menu], [role=tree], [role=tablist]`;

function step(by: 1 | -1): void {
  const { sitting, showMe } = course();
  if (!sitting) planner().stepBy(by);
  else if (by < 0) goBack(sitting);
  else if (sitting.isDone) goOn(sitting);
  else showMe();
}

function onKeyDown(event: KeyboardEvent): void {
  const { key, target, altKey, ctrlKey, metaKey, shiftKey } = event;
  const { learnView, isAtSaw, selectedDefect } = planner();
  const by = WAYS[key];
  if (!by || altKey || ctrlKey || metaKey || shiftKey || learnView || isAtSaw || selectedDefect !== null) return;
  if (document.querySelector("[role=dialog]") || (target instanceof Element && target.closest(OWN_ARROWS))) return;
  event.preventDefault();
  event.stopPropagation();
  step(by);
}

/** The labels are painted anew because the larger type resizes the canvas, so the two change together. */
function enlarge(isLarge: boolean): void {
  document.documentElement.toggleAttribute("data-presenting", isLarge);
  scaleLabels(isLarge ? LABEL_SCALE : 1);
}

/** Mounted while presenting. */
export function Presenter(): null {
  useLayoutEffect(() => {
    enlarge(true);
    // After the hand tools, which listen on the window, and before the canvas, which would pan.
    document.addEventListener("keydown", onKeyDown, { capture: true });
    return () => {
      enlarge(false);
      document.removeEventListener("keydown", onKeyDown, { capture: true });
    };
  }, []);
  return null;
}
