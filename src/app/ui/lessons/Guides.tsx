import type { ReactElement } from "react";
import { toUnits } from "../../../core/length.ts";
import type { Frame } from "../../canvas/pen.ts";
import { runsThrough } from "../../lessons/guillotine.ts";
import { shownCuts, shownSheet } from "../../store/selectors.ts";
import { usePlanner } from "../store-context.ts";
import { boxOf, grown } from "../../tools/viewport.ts";
import { useCourse } from "./use-practice.ts";

/** What the lesson's step pencils on the sheet. An outline turns red once a cut runs through it. */
export function Guides({ frame: { view, room, screen } }: { readonly frame: Frame }): ReactElement | null {
  const guides = useCourse(({ current }) => current?.lesson.steps[current.index].guides);
  const cuts = usePlanner(shownCuts);
  const sheet = usePlanner(shownSheet);
  if (!guides || !sheet) return null;
  const clipPath = `inset(0 0 ${screen.bottom - room.bottom}px ${room.left}px)`;
  return (
    <svg className="coach-guides" style={{ clipPath }} aria-hidden>
      {guides.outlines?.map((rect, index) => {
        const { left, top, right, bottom } = grown(boxOf(view, rect), -2);
        const isSpoiled = cuts.some((cut) => runsThrough(cut, rect));
        const box = { x: left, y: top, width: Math.max(0, right - left), height: Math.max(0, bottom - top) };
        return <rect key={index} {...box} rx={3} strokeDasharray="5 4" data-spoiled={isSpoiled || undefined} />;
      })}
      {guides.positions?.map((x) => {
        const { left, top, bottom } = boxOf(view, { x, y: 0, width: 0, height: sheet.height });
        return (
          <g key={x}>
            <line x1={left} x2={left} y1={top - 10} y2={top} />
            <line x1={left} x2={left} y1={top} y2={bottom} strokeDasharray="5 4" opacity={0.45} />
            <text x={left} y={top - 14}>
              {toUnits(x)}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
