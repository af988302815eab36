import type { Sheet } from "../../../core/job.ts";
import type { Layout } from "../../../core/plan.ts";
import { otherAxis, type Axis } from "../../model/kerfless.ts";
import { rootOf, type CutPiece, type PartPiece, type Piece } from "../../model/piece-tree.ts";
import { NO_PICK } from "./candidates.ts";
import type { BeamProblem } from "./problem.ts";
import type { Step } from "./trail.ts";

/** Splits steps into runs, before each step that `startsRun`. */
function runsOf(steps: readonly Step[], startsRun: (step: Step, previous: Step) => boolean): Step[][] {
  const runs: Step[][] = [];
  steps.forEach((step, index) =>
    index === 0 || startsRun(step, steps[index - 1]) ? runs.push([step]) : runs[runs.length - 1].push(step),
  );
  return runs;
}

export function startsStrip(step: Step, previous: Step): boolean {
  return step.opensSheet || step.stripLeft !== previous.stripLeft;
}

export function layoutsOf(problem: BeamProblem, steps: readonly Step[]): Layout[] {
  const { rules, sheets } = problem.job;
  const layouts: Layout[] = [];
  const used = new Map<Sheet, number>();
  const add = (sheet: Sheet, count: number, piece: Piece): void => {
    layouts.push({ sheet: sheet.id, count, root: rootOf(piece, sheet, rules) });
    used.set(sheet, (used.get(sheet) ?? 0) + count);
  };
  let nextInOrder = 0;
  for (const cells of runsOf(steps, (step) => step.opensSheet)) {
    const frame = problem.frames[cells[0].frame];
    if (!frame) throw new Error("A step lies on a sheet that the rules do not allow.");
    for (; rules.sheetsInOrder && sheets[nextInOrder] !== frame.sheet; nextInOrder++) {
      const passed = sheets[nextInOrder];
      const left = (passed.quantity ?? 0) - (used.get(passed) ?? 0);
      if (left > 0) add(passed, left, null);
    }
    add(frame.sheet, 1, sheetPiece(problem, cells, frame.axis));
  }
  return layouts;
}

function sheetPiece({ parts, step: unit, widths, heights }: BeamProblem, cells: readonly Step[], axis: Axis): Piece {
  const [across, up] = axis === 0 ? [widths, heights] : [heights, widths];
  const partOf = (pick: number): PartPiece => ({ part: parts[pick >> 1].id, rotated: pick % 2 === 1 });
  const cut = (along: Axis, spans: readonly (readonly [start: number, end: number, piece: Piece])[]): CutPiece => {
    const slices: CutPiece["slices"][number][] = [];
    for (const [start, end, piece] of spans)
      slices.push({ end: start * unit, piece: null }, { end: end * unit, piece });
    return { axis: along, slices };
  };
  const cellPiece = ({ pick, upperPick, isLifted, rowBottom }: Step, rowTop: number): Piece => {
    const bottom = isLifted ? rowTop - up[pick] : rowBottom;
    const lower = [bottom, bottom + up[pick], partOf(pick)] as const;
    return cut(otherAxis(axis), upperPick === NO_PICK ? [lower] : [lower, [lower[1], rowTop, partOf(upperPick)]]);
  };
  const stripPiece = (strip: readonly Step[]): Piece =>
    cut(
      otherAxis(axis),
      runsOf(strip, (step, previous) => step.rowBottom !== previous.rowBottom).map((row) => {
        const { rowBottom, rowTop } = row[row.length - 1];
        return [
          rowBottom,
          rowTop,
          cut(
            axis,
            row.map((cell) => [cell.cellLeft, cell.cellLeft + across[cell.pick], cellPiece(cell, rowTop)]),
          ),
        ];
      }),
    );
  return cut(
    axis,
    runsOf(cells, startsStrip).map((strip) => [
      strip[0].stripLeft,
      strip[strip.length - 1].stripRight,
      stripPiece(strip),
    ]),
  );
}
