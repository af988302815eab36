import { useEffect, useRef, useState, type PointerEvent, type RefObject } from "react";

/** A press that moves less than this is a click. */
const SLOP = 4;

export interface RowDrag {
  readonly from: number;
  /** The place that the row would take if dropped now. */
  readonly to: number;
}

interface Options {
  readonly list: RefObject<HTMLElement | null>;
  readonly rowHeight: number;
  readonly rowCount: number;
  readonly onDrop: (to: number) => void;
}

/** Drags a row of a scrolling list. Past either end the list scrolls, faster with distance. Escape cancels. */
export function useRowDrag({ list, rowHeight, rowCount, onDrop }: Options): {
  readonly drag: RowDrag | null;
  readonly press: (event: PointerEvent, row: number) => void;
} {
  const [drag, setDrag] = useState<RowDrag | null>(null);
  const listening = useRef<AbortController>(null);
  useEffect(() => () => listening.current?.abort(), []);

  function press({ clientY: startY }: PointerEvent, from: number): void {
    const element = list.current!;
    listening.current?.abort();
    const controller = (listening.current = new AbortController());
    const { signal } = controller;
    let pointerY: number | null = null;

    const placeAt = (y: number): number => {
      const { top, bottom } = element.getBoundingClientRect();
      const row = Math.floor((Math.max(top, Math.min(bottom - 1, y)) - top + element.scrollTop) / rowHeight);
      return Math.min(rowCount - 1, row);
    };
    const eachFrame = (): void => {
      if (signal.aborted) return;
      requestAnimationFrame(eachFrame);
      if (pointerY === null) return;
      const { top, bottom } = element.getBoundingClientRect();
      element.scrollTop += (Math.min(0, pointerY - top) + Math.max(0, pointerY - bottom)) / 3;
      const to = placeAt(pointerY);
      setDrag((before) => (before?.to === to ? before : { from, to }));
    };
    const end = (): void => {
      controller.abort();
      setDrag(null);
    };
    const move = ({ clientY }: globalThis.PointerEvent): void => {
      if (pointerY !== null || Math.abs(clientY - startY) > SLOP) pointerY = clientY;
    };
    const drop = (): void => {
      end();
      if (pointerY !== null) onDrop(placeAt(pointerY));
    };

    addEventListener("pointermove", move, { signal });
    addEventListener("pointerup", drop, { signal });
    addEventListener("pointercancel", end, { signal });
    addEventListener("keydown", ({ key }) => key === "Escape" && end(), { signal });
    eachFrame();
  }

  return { drag, press };
}

/** Where a row is shown while the others make room for the dragged one. */
export function placeDuring({ from, to }: RowDrag, row: number): number {
  if (row === from) return to;
  return row + Number(row < from && row >= to) - Number(row > from && row <= to);
}
