import type { Context } from "konva/lib/Context.js";
import { useEffect, useLayoutEffect, useMemo, useState, type ReactElement, type RefObject } from "react";
import { Layer, Shape } from "react-konva/lib/ReactKonvaCore";
import type { Box } from "../../report/label-fit.ts";
import { font, forgetWidths, TEXT_RENDERING } from "./lettering.ts";
import type { Pen } from "./pen.ts";

export interface ViewHandle {
  zoomIn(): void;
  zoomOut(): void;
  fit(): void;
}

/** One Konva shape paints the whole layer, again whenever `paint` changes. A node per piece would be too slow. */
export function PaintedLayer({ paint }: { readonly paint: (pen: Pen) => void }): ReactElement {
  const fontLoads = useFontLoads();
  const sceneFunc = useMemo(
    () =>
      ({ _context: pen }: Context) => {
        pen.textRendering = TEXT_RENDERING;
        paint(pen);
      },
    [paint],
  );
  return (
    <Layer listening={false}>
      <Shape key={fontLoads} sceneFunc={sceneFunc} perfectDrawEnabled={false} />
    </Layer>
  );
}

/** A canvas does not paint again by itself when a font arrives. */
function useFontLoads(): number {
  const [loads, setLoads] = useState(0);
  useEffect(() => {
    const loaded = (): void => {
      forgetWidths();
      setLoads((count) => count + 1);
    };
    document.fonts.addEventListener("loadingdone", loaded);
    document.fonts.load(font(12)).then(loaded, loaded);
    return () => document.fonts.removeEventListener("loadingdone", loaded);
  }, []);
  return loads;
}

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
