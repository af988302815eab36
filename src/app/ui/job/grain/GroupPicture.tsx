import type { ReactElement } from "react";
import { extentOf } from "../../../../core/geometry.ts";
import { setSize } from "../../../../core/grain.ts";
import { cutSize, type GrainGroup, type Job, type Part } from "../../../../core/job.ts";
import { partColour } from "../../../../report/palette.ts";
import { usePlanner } from "../../store-context.ts";

/** In pixels: a front with a shorter side has no number. */
const LEAST_NUMBERED = 14;

interface Props {
  readonly job: Job;
  readonly group: GrainGroup;
  readonly fronts: readonly Part[];
  /** In pixels. */
  readonly width: number;
  readonly height: number;
  readonly isNumbered?: boolean;
}

/** One set to scale, as it lies in the piece that it is cut from. */
export function GroupPicture({ job, group, fronts, width, height, isNumbered = false }: Props): ReactElement {
  const theme = usePlanner((state) => state.theme);
  const whole = setSize(group, fronts, 0);
  const scale = Math.min((width - 2) / whole.width, (height - 2) / whole.height);
  const [left, bottom] = [(width - scale * whole.width) / 2, (height + scale * whole.height) / 2];
  const extents = fronts.map((part) => scale * extentOf(cutSize(part), group.direction));
  return (
    <svg className="group-picture" viewBox={`0 0 ${width} ${height}`} style={{ width }} aria-hidden>
      {fronts.map((part, index) => {
        const [across, up] = [scale * cutSize(part).width, scale * cutSize(part).height];
        const start = extents.slice(0, index).reduce((sum, extent) => sum + extent, 0);
        const [x, y] = group.direction === "vertical" ? [left + start, bottom - up] : [left, bottom - start - up];
        return (
          <g key={index}>
            <rect {...{ x, y }} width={across} height={up} fill={partColour(job, part.id, theme)} />
            {isNumbered && Math.min(across, up) >= LEAST_NUMBERED && (
              <text x={x + across / 2} y={y + up / 2}>
                {index + 1}
              </text>
            )}
          </g>
        );
      })}
    </svg>
  );
}
