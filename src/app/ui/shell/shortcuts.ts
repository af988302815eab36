import { useEffect } from "react";
import type { PlannerStore } from "../../store/state.ts";
import { commandFor, perform } from "../commands/command.ts";
import { KEYED, KEYED_COMMANDS } from "../commands/table/keyed.ts";
import { usePlannerStore } from "../store-context.ts";

let ownUndo: (() => void) | null = null;

/** For a dialog that edits something other than the job. Returns the way to give the keys back. */
export function takeOverUndo(undo: () => void): () => void {
  ownUndo = undo;
  return () => void (ownUndo = null);
}

/** Leaving a box enters what was typed in it. */
function afterEntering(command: () => void): () => void {
  return () => {
    const focused = document.activeElement;
    if (focused instanceof HTMLInputElement) {
      focused.blur();
      focused.focus();
    }
    command();
  };
}

const isChord = (event: KeyboardEvent): boolean => event.ctrlKey || event.metaKey;

/** A key does not ask for its command's obstacle: the store refuses, and says why where that helps. */
function actionFor(store: PlannerStore, event: KeyboardEvent): (() => void) | undefined {
  const command = commandFor(KEYED_COMMANDS, store.getState(), event);
  if (!command) return undefined;
  const run = (): void => perform(command, store);
  // Not `closest`: a key that opens a cell's editor has by now taken its target out of the page.
  const inside = (selector: string): boolean =>
    event.composedPath().some((step) => step instanceof Element && step.matches(selector));
  const textBox = "input:not([type]), input[type=search], textarea";

  if (!isChord(event)) {
    // Not translated: a selector.
    const isTaken = event.defaultPrevented || inside(`${textBox}, select, [role=grid], [role=menu], [role=dialog]`);
    return isTaken ? undefined : run;
  }
  if (command !== KEYED.undo && command !== KEYED.redo) return afterEntering(run);
  // Text that is not yet entered has the browser's own undo.
  if (inside(textBox) && !inside("[data-settled]")) return undefined;
  if (ownUndo) return command === KEYED.undo ? ownUndo : undefined;
  return run;
}

export function useShortcuts(): void {
  const store = usePlannerStore();
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const command = event.altKey || event.isComposing ? undefined : actionFor(store, event);
      if (!command) return;
      event.preventDefault();
      event.stopPropagation();
      command();
    };
    // Chords are taken before a focused control can swallow them. Plain keys go to the control first.
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener("keydown", (event) => isChord(event) && onKeyDown(event), { signal, capture: true });
    addEventListener("keydown", (event) => !isChord(event) && onKeyDown(event), { signal });
    return () => listening.abort();
  }, [store]);
}
