import { useEffect } from "react";
import { t } from "../../../core/message.ts";
import { openFiles, saveJob } from "../../store/files/files.ts";
import type { PlannerStore } from "../../store/state.ts";
import { printFrom } from "../export/printing.ts";
import { usePlannerStore } from "../store-context.ts";
import { TOOLS } from "../workspace/tools.ts";

const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.platform);

/** A shortcut as this platform writes it. */
export function chord(key: string, withShift = false): string {
  if (IS_APPLE) return `${withShift ? "⇧" : ""}⌘${key}`;
  return withShift ? t`Ctrl+Shift+${key}` : t`Ctrl+${key}`;
}

export function chooseFiles(store: PlannerStore): void {
  const input = Object.assign(document.createElement("input"), {
    type: "file",
    accept: ".json,.csv,.tsv,.txt,.xlsx,.xlsm",
    multiple: true,
  });
  input.addEventListener("change", () => void openFiles(store, [...(input.files ?? [])]));
  input.click();
}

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

function commandFor(store: PlannerStore, event: KeyboardEvent): (() => void) | undefined {
  const state = store.getState();
  const key = event.key.toLowerCase();
  // Not `closest`: a key that opens a cell's editor has by now taken its target out of the page.
  const inside = (selector: string): boolean =>
    event.composedPath().some((step) => step instanceof Element && step.matches(selector));
  const textBox = "input:not([type]), textarea";

  if (event.ctrlKey || event.metaKey) {
    if (key === "enter") return afterEntering(() => store.getState().solveOrStop());
    if (key === "s") return afterEntering(() => saveJob(store.getState()));
    if (key === "p" && !event.shiftKey) return afterEntering(() => void printFrom(store));
    if (key === "o") return () => chooseFiles(store);
    // Text that is not yet entered has the browser's own undo.
    if (inside(textBox) && !inside("[data-settled]")) return undefined;
    if (ownUndo) return key === "z" && !event.shiftKey ? ownUndo : undefined;
    if (key === "z") return event.shiftKey ? state.redo : state.undo;
    return key === "y" ? state.redo : undefined;
  }

  // Not translated: a selector.
  if (event.defaultPrevented || inside(`${textBox}, select, [role=grid], [role=menu], [role=dialog]`)) return undefined;
  if (key === "?") return () => state.showDialog("keys");
  if (key === ",") return () => state.stepBy(-1);
  if (key === ".") return () => state.stepBy(1);
  if (key === "p") return state.togglePlaying;
  const tool = TOOLS.find(({ shortcut }) => shortcut.toLowerCase() === key);
  return tool && (() => state.setTool(tool.name));
}

export function useShortcuts(): void {
  const store = usePlannerStore();
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const command = event.altKey || event.isComposing ? undefined : commandFor(store, event);
      if (!command) return;
      event.preventDefault();
      event.stopPropagation();
      command();
    };
    // Chords are taken before a focused control can swallow them. Plain keys go to the control first.
    const isChord = (event: KeyboardEvent): boolean => event.ctrlKey || event.metaKey;
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener("keydown", (event) => isChord(event) && onKeyDown(event), { signal, capture: true });
    addEventListener("keydown", (event) => !isChord(event) && onKeyDown(event), { signal });
    return () => listening.abort();
  }, [store]);
}
