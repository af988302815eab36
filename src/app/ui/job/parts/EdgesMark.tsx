import type { ReactElement } from "react";
import type { Part } from "../../../../core/job.ts";
import { say, t } from "../../../../core/message.ts";
import { SIDES, type Side } from "../../../../core/sides.ts";
import { bandPlaces } from "../../../../report/bands.ts";

const STROKES: Readonly<Record<Side, string>> = {
  left: "M2 2V14",
  right: "M20 2V14",
  bottom: "M2 14H20",
  top: "M2 2H20",
};

export function edgesInWords(part: Part): string {
  const phrases = bandPlaces(part).map(([band, where]) => `${band || t`Band`} ${say(where)}`);
  return phrases.join("; ") || t`None`;
}

/** The part in outline, with a heavy line on each banded edge. */
export function EdgesMark({ edges }: Pick<Part, "edges">): ReactElement {
  return (
    <svg className="edges-mark" viewBox="0 0 22 16" aria-hidden>
      <rect x={2} y={2} width={18} height={12} />
      <path d={SIDES.map((side) => (edges[side] ? STROKES[side] : "")).join("")} />
    </svg>
  );
}
