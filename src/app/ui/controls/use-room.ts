import { useLayoutEffect, useState, type RefObject } from "react";

/** An element's content box, in fractions of a pixel. Null until it is first measured. */
export function useRoom(element: RefObject<Element | null>): DOMRectReadOnly | null {
  const [room, setRoom] = useState<DOMRectReadOnly | null>(null);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setRoom(contentRect));
    observer.observe(element.current!);
    return () => observer.disconnect();
  }, [element]);
  return room;
}
