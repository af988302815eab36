import type { Context } from "konva/lib/Context.js";
import Konva from "konva/lib/Core.js";
import type { Shape } from "konva/lib/Shape.js";
import type { Stage } from "konva/lib/Stage.js";
import { useEffect, useLayoutEffect, useRef, useState, type ReactElement } from "react";
import type { Box } from "../../report/label-fit.ts";
import { font, forgetWidths, TEXT_RENDERING } from "./lettering.ts";
import type { Pen } from "./pen.ts";

export type Paint = (pen: Pen) => void;

export interface ViewHandle {
  zoomIn(): void;
  zoomOut(): void;
  fit(): void;
}

interface Props {
  readonly screen: Box;
  /** From the bottom up. */
  readonly layers: readonly Paint[];
  readonly className?: string;
}

export function Surface(props: Props): ReactElement | null {
  return props.screen.right === 0 ? null : <Staged {...props} />;
}

/** It drives Konva itself: react-konva brings a second React renderer, a tenth of the first load. */
function Staged({ screen: { right: width, bottom: height }, layers, className }: Props): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  const drawn = useRef<{ readonly stage: Stage; painted: readonly Paint[] }>(null);
  const fontLoads = useFontLoads();

  useLayoutEffect(() => {
    const stage = new Konva.Stage({ container: container.current!, listening: false });
    drawn.current = { stage, painted: [] };
    return () => void stage.destroy();
  }, []);

  useLayoutEffect(() => {
    const { stage, painted } = drawn.current!;
    if (painted.length === 0) stage.size({ width, height });
    for (const spare of stage.getLayers().slice(layers.length)) spare.destroy();
    layers.forEach((paint, index) => {
      if (paint === painted[index]) return;
      if (index === stage.getLayers().length) stage.add(new Konva.Layer({ listening: false }));
      stage.getLayers()[index].destroyChildren().add(shapeOf(paint));
    });
    drawn.current!.painted = layers;
    // Last, as Konva paints a new size at once.
    if (stage.width() !== width || stage.height() !== height) stage.size({ width, height });
  }, [width, height, layers]);

  useLayoutEffect(() => void drawn.current!.stage.batchDraw(), [fontLoads]);
  return <div ref={container} className={className} />;
}

/** One Konva shape paints the whole layer. A node per piece would be too slow. */
function shapeOf(paint: Paint): Shape {
  const sceneFunc = (pen: Context): void => {
    pen.setAttr("textRendering", TEXT_RENDERING);
    paint(pen);
  };
  return new Konva.Shape({ sceneFunc, perfectDrawEnabled: false });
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
