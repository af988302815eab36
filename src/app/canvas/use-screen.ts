import { useLayoutEffect, useState, type RefObject } from "react";
import type { Box } from "../../report/label-fit.ts";

/** An element's inner size. A hidden one, such as a phone's other tab, keeps the size it last had. */
export function useScreen(element: RefObject<HTMLElement | null>): Box {
  const [screen, setScreen] = useState<Box>({ left: 0, top: 0, right: 0, bottom: 0 });
  useLayoutEffect(() => {
    const target = element.current;
    if (!target) return undefined;
    const read = (): void => {
      const { clientWidth: right, clientHeight: bottom } = target;
      if (right === 0 || bottom === 0) return;
      setScreen((old) => (old.right === right && old.bottom === bottom ? old : { left: 0, top: 0, right, bottom }));
    };
    read();
    const observer = new ResizeObserver(read);
    observer.observe(target);
    return () => observer.disconnect();
  }, [element]);
  return screen;
}
