import { Check, ChevronLeft, ChevronRight } from "lucide-react";
import { useEffect, useRef, useState, type ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { endOfStep } from "../../../core/saw/steps.ts";
import { usePlannerNow } from "../store-context.ts";
import { Button } from "../controls/Button.tsx";
import type { Cursor } from "./use-cursor.ts";

/** Two presses within this are one: a double tap, or a switch that bounces. No cut is made so quickly. */
const PAUSE_MS = 500;

interface Action {
  readonly label: string;
  readonly run: () => void;
}

function mainAction({ shown, tick, resume }: Cursor): Action | null {
  if (!shown) return null;
  const { step, standing } = shown;
  if (standing === "done") return { label: t`Carry on`, run: resume };
  const label = standing === "ahead" ? t`Done up to here` : step.passes.length > 1 ? t`All done` : t`Done`;
  return { label, run: () => tick(endOfStep(step)) };
}

function sideAction({ shown, tick, resume }: Cursor): Action | null {
  if (!shown) return null;
  const { step, standing, copy } = shown;
  if (standing === "done") return { label: t`Untick from here`, run: () => tick(step.start) };
  if (standing === "ahead") return { label: t`Carry on`, run: resume };
  const label = t`Tick ${copy.done - step.start + 1}\u00a0of\u00a0${step.passes.length}`;
  return step.passes.length > 1 ? { label, run: () => tick(copy.done + 1) } : null;
}

interface Pause {
  /** Also when the controls have just come into sight, since the tap that uncovered them may be a double one. */
  readonly isPaused: boolean;
  /** Runs an action, unless it follows the last press too closely. */
  readonly press: (action: Action) => void;
}

function usePause(isInSight: boolean): Pause {
  const pressedAtMs = useRef(-Infinity);
  const [actions, setActions] = useState(0);
  const [settled, setSettled] = useState<number | null>(null);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(isInSight ? actions : null), isInSight ? PAUSE_MS : 0);
    return () => clearTimeout(timer);
  }, [actions, isInSight]);
  return {
    isPaused: settled !== actions,
    press({ run }) {
      if (performance.now() - pressedAtMs.current < PAUSE_MS) return;
      pressedAtMs.current = performance.now();
      setActions(actions + 1);
      run();
    },
  };
}

function useKeys(cursor: Cursor, press: Pause["press"], isOn: boolean): void {
  const planner = usePlannerNow();
  useEffect(() => {
    if (!isOn) return undefined;
    const { shown, back, forward, showSheet } = cursor;
    const main = mainAction(cursor);
    const commands: Readonly<Record<string, (() => void) | null | undefined>> = {
      " ": main && (() => press(main)),
      ArrowLeft: back,
      ArrowRight: forward,
      PageUp: shown && (() => showSheet(shown.place - 1)),
      PageDown: shown && (() => showSheet(shown.place + 1)),
    };
    const onKeyDown = (event: KeyboardEvent): void => {
      // A panel that was opened from another has nowhere to return the focus, and the dialog then hears no key.
      if (event.key === "Escape" && event.target === document.body) planner().showSaw(false);
      const command = event.altKey || event.ctrlKey || event.metaKey ? null : commands[event.key];
      const isSpace = event.key === " ";
      if (!command || (isSpace && event.target instanceof HTMLButtonElement)) return;
      event.preventDefault();
      // Something that rests on the space bar must not tick off a whole sheet.
      if (!(isSpace && event.repeat)) command();
    };
    addEventListener("keydown", onKeyDown, { capture: true });
    return () => removeEventListener("keydown", onKeyDown, { capture: true });
  });
}

/** No button here takes the focus when pressed, so the space bar goes on ticking off. */
export function Controls({ cursor, hasKeys }: { readonly cursor: Cursor; readonly hasKeys: boolean }): ReactElement {
  const { isPaused, press } = usePause(hasKeys);
  useKeys(cursor, press, hasKeys);
  const { back, forward, shown } = cursor;
  const [main, side] = [mainAction(cursor), sideAction(cursor)];
  const arrow = { look: "outlined", className: "saw-arrow", preventFocusOnPress: true } as const;
  const ticking = { preventFocusOnPress: true, isPending: isPaused };
  return (
    <div className="saw-controls">
      <Button {...arrow} aria-label={t`Back`} isDisabled={!back} onPress={() => back?.()}>
        <ChevronLeft />
      </Button>
      {side && (
        <Button {...ticking} look="outlined" className="saw-side" onPress={() => press(side)}>
          {side.label}
        </Button>
      )}
      <Button {...ticking} look="primary" className="saw-main" isDisabled={!main} onPress={() => main && press(main)}>
        {shown?.standing !== "done" && <Check />}
        {main?.label ?? t`Done`}
      </Button>
      <Button {...arrow} aria-label={t`Forward`} isDisabled={!forward} onPress={() => forward?.()}>
        <ChevronRight />
      </Button>
    </div>
  );
}
