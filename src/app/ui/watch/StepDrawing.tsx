import { useLayoutEffect, useRef, type ReactElement } from "react";
import type { Job } from "../../../core/job.ts";
import { t } from "../../../core/message.ts";
import { LEAST_WIDE, narrowHeight, stepDrawing } from "../../../report/trace/step-picture.ts";
import type { Step } from "../../../report/trace/step.ts";
import { usePlanner } from "../store-context.ts";
import { useRoom } from "../controls/use-room.ts";

/** The drawing's own height on a wide screen. The less it is, the larger its type comes out. */
const HEIGHT = { usual: 560, presenting: 430 };
const LEAST_NARROW_WIDTH = 360;

function frameFor(width: number, height: number, presenting: boolean): [width: number, height: number] {
  if (width < LEAST_WIDE) {
    const narrow = Math.max(LEAST_NARROW_WIDTH, Math.min(width, presenting ? 400 : 520));
    return [narrow, narrowHeight(narrow)];
  }
  const zoom = Math.min(height / (height < HEIGHT.usual || presenting ? HEIGHT.presenting : HEIGHT.usual), width / 860);
  return [Math.round(width / zoom), Math.round(height / zoom)];
}

export function StepDrawing({ job, step }: { readonly job: Job; readonly step: Step }): ReactElement {
  const theme = usePlanner((state) => state.theme);
  const presenting = usePlanner((state) => state.presenting);
  const holder = useRef<HTMLDivElement>(null);
  const room = useRoom(holder);

  useLayoutEffect(() => {
    if (!room?.height) return;
    const markup = stepDrawing(job, step, theme, ...frameFor(room.width, room.height, presenting));
    const drawing = new DOMParser().parseFromString(markup, "image/svg+xml").documentElement;
    // The title would come up as a tooltip over all of it.
    drawing.querySelector("title")?.remove();
    holder.current!.replaceChildren(drawing);
  }, [job, step, theme, room, presenting]);

  const isNarrow = room !== null && room.width < LEAST_WIDE;
  return (
    <div
      ref={holder}
      className="watch-drawing"
      role="img"
      aria-label={t`Drawing of the step: ${step.topic}`}
      data-narrow={isNarrow || undefined}
      tabIndex={isNarrow ? 0 : undefined}
    />
  );
}
