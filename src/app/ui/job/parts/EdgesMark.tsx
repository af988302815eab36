import type { ReactElement } from "react";
import { SIDES, type Part, type Side } from "../../../../core/job.ts";
import { t } from "../../../../core/message.ts";

const STROKES: Readonly<Record<Side, string>> = {
  left: "M2 2V14",
  right: "M20 2V14",
  bottom: "M2 14H20",
  top: "M2 2H20",
};

export function edgesInWords({ edges }: Part): string {
  const bands = [...new Set(SIDES.flatMap((side) => edges[side]?.band ?? []))];
  const phrases = bands.map((band) => {
    const sides = SIDES.filter((side) => edges[side]?.band === band);
    return `${band || t`Band`} ${sides.length === SIDES.length ? t`all round` : sides.join(", ")}`;
  });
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
