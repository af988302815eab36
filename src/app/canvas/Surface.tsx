import type { Context } from "konva/lib/Context.js";
import { useEffect, useMemo, useState, type ReactElement } from "react";
import { Layer, Shape } from "react-konva/lib/ReactKonvaCore";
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
