import { useRef, type ReactElement } from "react";
import { intersection, overlaps, type Rect } from "../../../core/geometry.ts";
import { formatLength } from "../../../core/length-text.ts";
import { t } from "../../../core/message.ts";
import { bandOf } from "../../../core/saw/passes.ts";
import type { SawPlan } from "../../../core/saw/saw-plan.ts";
import type { Step } from "../../../core/saw/steps.ts";
import { partColour } from "../../../report/palette.ts";
import { tidyLength } from "../../../report/rounded-length.ts";
import { usePlanner } from "../store-context.ts";
import { useRoom } from "../controls/use-room.ts";
import { asItLies, leavesOn } from "./geometry.ts";
import { boardNamer } from "./words.ts";

/** Room for the fence and the figures, in pixels. */
const MARGIN = { left: 30, right: 30, top: 34, bottom: 28 };
const FENCE_WIDTH = 22;
const NAME_SIZE = 15;
const LEAST_DEFECT = 6;

export interface StepProps {
  readonly plan: SawPlan;
  readonly layout: number;
  readonly step: Step;
}

/** Along whichever side holds it, or not at all. */
function Name({ box, text }: { readonly box: Rect; readonly text: string }): ReactElement | null {
  const length = [...text].reduce((sum, letter) => sum + (letter > "\u2e7f" ? 1 : 0.56), 0.6) * NAME_SIZE;
  const fits = (along: number, across: number): boolean => along >= length && across >= NAME_SIZE + 4;
  if (!fits(box.width, box.height) && !fits(box.height, box.width)) return null;
  const turn = fits(box.width, box.height) ? 0 : -90;
  const transform = `translate(${box.x + box.width / 2} ${box.y + box.height / 2}) rotate(${turn})`;
  return (
    <text className="saw-name" fontSize={NAME_SIZE} transform={transform}>
      {text}
    </text>
  );
}

function Board({ plan, layout, step, room }: StepProps & { readonly room: DOMRectReadOnly }): ReactElement {
  const theme = usePlanner((state) => state.theme);
  const { job } = plan;
  const [{ board, side, fence, kind }] = step.passes;
  const lying = asItLies(board, board, side);
  const [width, height] = [room.width - MARGIN.left - MARGIN.right, room.height - MARGIN.top - MARGIN.bottom];
  const scale = Math.max(0, Math.min(width / lying.width, height / lying.height));
  const left = MARGIN.left + (width - lying.width * scale) / 2;
  const top = MARGIN.top + (height - lying.height * scale) / 2;
  const boxOf = (rect: Rect, least = 0): Rect => {
    const at = asItLies(rect, board, side);
    const [across, down] = [Math.max(least, at.width * scale), Math.max(least, at.height * scale)];
    const [x, y] = [left + (at.x + at.width / 2) * scale, top + (at.y + at.height / 2) * scale];
    return { x: x - across / 2, y: y - down / 2, width: across, height: down };
  };

  const whole = boxOf(board);
  const middle = top + whole.height / 2;
  const nameOf = boardNamer(job);
  const leaves = leavesOn(plan.layouts[layout].root, board);
  const { rest } = step.passes.at(-1)!;
  const later = rest?.kind === "uncut" ? rest : null;
  const named = leaves.filter((leaf) => !later || !overlaps(leaf, later));
  const defects = plan.sheetOf(layout).defects.filter((defect) => overlaps(defect, board));
  const blades = kind === "whole" ? [] : step.passes;
  const fenceLength = Math.max(whole.height + 16, 72);
  const gap = Math.max(0, fence * scale);

  return (
    <>
      <rect className="saw-board" {...whole} />
      {leaves.map((leaf, index) => {
        const fill = leaf.kind === "part" ? partColour(job, leaf.part, theme) : undefined;
        return <rect key={index} className={`saw-leaf saw-${leaf.kind}`} style={{ fill }} {...boxOf(leaf)} />;
      })}
      {later && <rect className="saw-veil" {...boxOf(later)} />}
      {named.map((leaf, index) => (
        <Name key={index} box={boxOf(leaf)} text={nameOf({ kind: leaf.kind, node: leaf })} />
      ))}
      {defects.map((defect, index) => (
        <rect key={index} className="saw-defect" {...boxOf(intersection(defect, board), LEAST_DEFECT)} />
      ))}
      <rect className="saw-outline" {...whole} />
      {kind !== "whole" && (
        <g className="saw-fence-bar" transform={`translate(${left - FENCE_WIDTH / 2 - 2} ${middle}) rotate(-90)`}>
          <rect x={-fenceLength / 2} y={-FENCE_WIDTH / 2} width={fenceLength} height={FENCE_WIDTH} rx={4} />
          <text>{t`Fence`}</text>
        </g>
      )}
      {blades.map((pass, index) => {
        const kerf = boxOf(bandOf(pass.board, pass.side, pass.fence, pass.fence + job.rules.kerf), 4);
        const line = kind === "trim" ? kerf : { ...kerf, y: kerf.y - 8, height: kerf.height + 16 };
        return <rect key={index} className="saw-blade" rx={2} {...line} />;
      })}
      {fence > 0 && (
        <text className="saw-gap" x={left + Math.max(gap / 2, 12)} y={top - 20}>
          {formatLength(fence, job.unit)}
        </text>
      )}
      <text className="saw-extent" x={left + whole.width / 2} y={top + whole.height + 19}>
        {tidyLength(lying.width, job.unit)}
      </text>
      <text className="saw-extent" transform={`translate(${left + whole.width + 16} ${middle}) rotate(-90)`}>
        {tidyLength(lying.height, job.unit)}
      </text>
    </>
  );
}

/** The board as it lies on the saw, seen from above with the fence on the left. */
export function BoardDrawing(props: StepProps): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const room = useRoom(frame);
  return (
    <div className="saw-drawing" ref={frame}>
      <svg role="img" aria-label={t`The piece as it lies on the saw, with the fence on the left`}>
        {room && <Board {...props} room={room} />}
      </svg>
    </div>
  );
}
