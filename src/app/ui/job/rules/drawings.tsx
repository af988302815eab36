import type { ReactElement } from "react";
import type { Job, Rules } from "../../../../core/job.ts";
import { Box, Cut, Defect, Sheet, Span } from "./shapes.tsx";

// Each drawing is 56 × 40, and its sheet runs from (2, 2) to (54, 38). The accent marks what the rule is about.
export type Drawing = (rules: Rules, job: Job) => ReactElement;

export const kerf: Drawing = (rules) => {
  const half = rules.kerf > 0 ? 3 : 0.75;
  return (
    <Sheet>
      <Box kind="part" at={[2, 2, 28 - half, 38]} />
      <Box kind="part" at={[28 + half, 2, 54, 38]} />
      <Box kind="solid" at={[28 - half, 0, 28 + half, 40]} />
      <path className="draw-span" d="M12 20H22m-3-3 3 3-3 3M44 20H34m3-3-3 3 3 3" />
    </Sheet>
  );
};

export const trim: Drawing = ({ trim: { left, right, bottom, top } }) => {
  const most = Math.max(left, right, bottom, top);
  const inset = (length: number): number => (length > 0 ? 2.5 + (3.5 * length) / most : 0);
  return (
    <Sheet>
      <Box kind="marked" at={[2, 2, 54, 38]} />
      <Box kind="part" at={[2 + inset(left), 2 + inset(top), 54 - inset(right), 38 - inset(bottom)]} />
      {most === 0 && <path className="draw-span draw-dashed" d="M7 7H49V33H7Z" />}
    </Sheet>
  );
};

/** One path for each level of cuts. */
const LEVELS = ["M18 2V38", "M2 24H18M18 14H54", "M32 14V38M40 2V14", "M32 26H54", "M44 26V38", "M44 32H54"];

export const stages: Drawing = (rules) => {
  const levels = LEVELS.slice(0, rules.stages ?? LEVELS.length);
  return (
    <Sheet filled turned={rules.firstCut === "horizontal"}>
      {levels.map((path, level) => (
        <Cut key={path} d={path} marked={level === levels.length - 1} />
      ))}
    </Sheet>
  );
};

export const extraCut: Drawing = (rules) => (
  <Sheet>
    <Box kind="part" at={[2, 2, 24, 38]} />
    <Box kind="part" at={[24, rules.extraCut === "trim" ? 16 : 2, 54, 38]} />
    <Cut d="M24 2V38" />
    {rules.extraCut !== "none" && <Cut marked d="M24 16H54" />}
  </Sheet>
);

export const firstCut: Drawing = (rules) => (
  <Sheet filled>
    {rules.firstCut !== "horizontal" && <Cut marked dashed={rules.firstCut === "any"} d="M22 0V40" />}
    {rules.firstCut !== "vertical" && <Cut marked dashed={rules.firstCut === "any"} d="M0 24H56" />}
  </Sheet>
);

export const cutOrder: Drawing = (_, job) => {
  const [rip, crosscut] = job.cutOrder === "rips-first" ? [2, 3] : [3, 2];
  return (
    <Sheet filled>
      <Cut d="M2 13H19" />
      <Cut marked d="M19 2V38M37 2V38" />
      <text x={24} y={34}>
        1
      </text>
      <text x={42} y={34}>
        {rip}
      </text>
      <text x={10} y={23}>
        {crosscut}
      </text>
    </Sheet>
  );
};

export const cutThroughDefects: Drawing = (rules) => {
  const [left, right] = rules.cutThroughDefects ? [22, 34] : [19, 37];
  return (
    <Sheet>
      <Box kind="part" at={[2, 2, left, 38]} />
      <Box kind="part" at={[right, 2, 54, 38]} />
      <Defect x={28} y={20} size={rules.cutThroughDefects ? 12 : 10} />
      <Cut marked d={rules.cutThroughDefects ? "M28 0V40" : "M19 0V40M37 0V40"} />
    </Sheet>
  );
};

const strip =
  (end: number): Drawing =>
  (rules) => (
    <Sheet filled turned={rules.firstCut === "horizontal"}>
      <Box kind="marked" at={[2, 2, end, 38]} />
      <Cut d={`M${end} 2V38`} />
      <Span at={[4, 20, end - 2, 20]} />
    </Sheet>
  );

export const minStrip = strip(18);
export const maxStrip = strip(42);

export const minSecond: Drawing = (rules) => (
  <Sheet filled turned={rules.firstCut === "horizontal"}>
    <Box kind="marked" at={[2, 23, 30, 38]} />
    <Cut d="M30 2V38M2 23H30" />
    <Span at={[16, 25.5, 16, 36]} />
  </Sheet>
);

export const minWaste: Drawing = () => (
  <Sheet>
    <Box kind="part" at={[2, 2, 24, 38]} />
    <Box kind="part" at={[24, 17, 54, 38]} />
    <Cut d="M24 2V38M24 17H54" />
    <Span at={[39, 4, 39, 14.5]} />
  </Sheet>
);

export const maxCut: Drawing = () => (
  <Sheet filled>
    <Cut marked d="M2 14H54" />
    <Span at={[4, 24, 52, 24]} />
  </Sheet>
);

export const sheetsInOrder: Drawing = (rules) => (
  <>
    {(rules.sheetsInOrder ? [1, 2, 3] : [3, 1, 2]).map((turn, place) => (
      <g key={turn} transform={`translate(${18 * place} 0)`}>
        <rect className="draw-sheet" x={2.5} y={3} width={15} height={23} rx={1.5} />
        <text x={10} y={18}>
          {turn}
        </text>
      </g>
    ))}
    <path
      className="draw-span"
      d={rules.sheetsInOrder ? "M6 34H50m-4-3 4 3-4 3" : "M28 30v4M46 30v6H10v-6m-3 3 3-3 3 3"}
    />
  </>
);

export const offcuts: Drawing = (rules) => (
  <Sheet>
    <Box kind="part" at={[2, 18, 34, 38]} />
    <Box kind="part" at={[2, 2, 16, 18]} />
    {rules.offcuts !== null && <Box kind="kept" at={[34, 2, 54, 38]} />}
    {rules.offcuts !== null && rules.offcuts !== "last-strip" && <Box kind="kept" at={[16, 2, 34, 18]} />}
    <Cut d="M34 2V38M2 18H34M16 2V18" />
  </Sheet>
);
