import { useEffect, type RefObject } from "react";
import { flushSync } from "react-dom";
import { toLength } from "../../../core/length.ts";
import { useIsTurned } from "../../canvas/turn.ts";
import { selectNext } from "../../store/hand/hand-commands.ts";
import { handToolsOf, type HandTools } from "../../store/hand/hand-tools.ts";
import type { PlannerStore } from "../../store/state.ts";
import { ARROWS, NUDGES } from "../../tools/keys.ts";
import { sheetStep } from "../../tools/viewport.ts";
import { commandFor, perform } from "../commands/command.ts";
import { PIECE_COMMANDS } from "../commands/table/selection.ts";
import { usePlannerStore } from "../store-context.ts";

type Command = (() => void) | undefined;

const FORWARD: Partial<Record<string, 1 | -1>> = { arrowright: 1, arrowdown: 1, arrowleft: -1, arrowup: -1 };
const PAGES: Partial<Record<string, 1 | -1>> = { pagedown: 1, pageup: -1 };
const ZOOM_KEYS = "+=-_0";

function carryCommand({ sendCarry, step, carry }: HandTools, key: string, onButton: boolean): Command {
  const [by, bySheet] = [FORWARD[key], PAGES[key]];
  if (by) return () => step(by);
  if (bySheet) return () => step(bySheet, "step-sheet");
  if (key === "escape") return () => sendCarry({ type: "cancel" });
  if (key === "r") return () => sendCarry({ type: "turn" });
  if (key === "delete" || key === "backspace") return () => sendCarry({ type: "take-off" });
  if (key === "enter" || key === " ")
    return onButton && carry?.pointer === null ? undefined : () => sendCarry({ type: "drop" });
  // No other letter reaches the page: the player or another tool would pull the sheet from under the piece.
  return key.length === 1 && !ZOOM_KEYS.includes(key) ? () => {} : undefined;
}

function knifeCommand(store: PlannerStore, key: string, shift: boolean, onCanvas: boolean): Command {
  const { sendKnife, cut, knife } = handToolsOf(store).getState();
  if (key === "r") return () => sendKnife({ type: "turn" });
  if (key === "n") return () => sendKnife({ type: "next-leftover", by: shift ? -1 : 1 });
  if (key === "escape") return () => store.getState().setTool("select");
  if (!onCanvas) return undefined;
  if (key === "enter") return knife.blade ? cut : () => sendKnife({ type: "start", path: null });
  const arrow = Object.entries(ARROWS).find(([name]) => name.toLowerCase() === key)?.[1];
  if (!arrow) return undefined;
  const { x, y } = sheetStep({ isTurned: useIsTurned.getState() }, arrow);
  const by = x + y > 0 ? 1 : -1;
  const nudge = by * toLength(NUDGES[store.getState().job.unit][0]);
  return () => sendKnife(shift ? { type: "nudge", by: nudge } : { type: "next-stop", by });
}

function selectionCommand(store: PlannerStore, event: KeyboardEvent, onCanvas: boolean): Command {
  const key = event.key.toLowerCase();
  if (key === "n") return () => selectNext(store, event.shiftKey ? -1 : 1);
  if (!onCanvas && (key === "delete" || key === "backspace")) return undefined;
  const command = commandFor(PIECE_COMMANDS, store.getState(), event);
  return command && (() => perform(command, store));
}

/** Keys are taken before the canvas and the lists get them, as arrows mean something else with a piece in the hand. */
export function useHandKeys(surface: RefObject<HTMLElement | null>): void {
  const store = usePlannerStore();
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const { target, shiftKey } = event;
      const tools = handToolsOf(store).getState();
      const { carry, knife } = tools;
      const isChord = event.ctrlKey || event.metaKey || (event.altKey && !carry);
      if (isChord || event.isComposing || !(target instanceof Element)) return;
      if (target.closest("input:not([type=range]), textarea, select, [role=grid], [role=menu], [role=dialog]")) return;
      if (store.getState().dialog === "palette") return;
      // On a phone the canvas may be on a hidden tab.
      if (!surface.current?.offsetParent) return;
      const key = event.key.toLowerCase();
      const onCanvas = target === surface.current || target === document.body;
      const hasKnife = store.getState().tool === "knife";
      if (hasKnife && /^[\d.,]$/.test(key)) {
        if (!knife.blade) flushSync(() => tools.sendKnife({ type: "start", path: null }));
        // The digit then lands in the box.
        event.stopPropagation();
        return document.querySelector<HTMLElement>(".knife-position input")?.focus();
      }
      const command = carry
        ? carryCommand(tools, key, target.matches(".hand-foot button, .tray-drop"))
        : hasKnife
          ? knifeCommand(store, key, shiftKey, onCanvas)
          : selectionCommand(store, event, onCanvas || Boolean(target.closest(".hand-foot, [role=tree]")));
      if (!command) return;
      event.preventDefault();
      event.stopPropagation();
      if (target.closest(".hand-foot")) surface.current.focus({ preventScroll: true });
      command();
    };
    addEventListener("keydown", onKeyDown, { capture: true });
    return () => removeEventListener("keydown", onKeyDown, { capture: true });
  }, [store, surface]);
}
