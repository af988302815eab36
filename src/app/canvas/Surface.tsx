import type { Context } from "konva/lib/Context.js";
import type { Layer as KonvaLayer } from "konva/lib/Layer.js";
import { useEffect, useMemo, useRef, useState, type ReactElement } from "react";
import { Layer, Shape, Stage } from "react-konva/lib/ReactKonvaCore";
import type { Box } from "../../report/label-fit.ts";
import { font, forgetWidths, TEXT_RENDERING } from "./lettering.ts";
import type { Pen } from "./pen.ts";

export type Paint = (pen: Pen) => void;

interface Props {
  readonly screen: Box;
  /** From the bottom up. */
  readonly layers: readonly Paint[];
  readonly className?: string;
  /** Tells of changes that the layers paint without a render. Gives the way to stop listening. */
  readonly subscribe?: (repaint: () => void) => () => void;
}

export function Surface({ screen, layers, className, subscribe }: Props): ReactElement | null {
  if (screen.right === 0) return null;
  return (
    <Stage className={className} width={screen.right} height={screen.bottom} listening={false}>
      {layers.map((paint, index) => (
        <PaintedLayer key={index} paint={paint} subscribe={subscribe} />
      ))}
    </Stage>
  );
}

/** One Konva shape paints the whole layer, again whenever `paint` changes. A node per piece would be too slow. */
function PaintedLayer({ paint, subscribe }: { readonly paint: Paint } & Pick<Props, "subscribe">): ReactElement {
  const layer = useRef<KonvaLayer>(null);
  useEffect(() => subscribe?.(() => layer.current?.batchDraw()), [subscribe]);
  const fontLoads = useFontLoads();
  const sceneFunc = useMemo(
    () => (pen: Context) => {
      pen.setAttr("textRendering", TEXT_RENDERING);
      paint(pen);
    },
    [paint],
  );
  return (
    <Layer ref={layer} listening={false}>
      <Shape key={fontLoads} sceneFunc={sceneFunc} perfectDrawEnabled={false} />
    </Layer>
  );
}

/** A canvas does not paint again by itself when a font arrives. */
export function useFontLoads(): number {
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
