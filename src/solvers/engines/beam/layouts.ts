import { cutAround } from "../../../core/cut-tree/normal-form.ts";
import { hasParts, passesLevel } from "../../../core/cut-tree/tree.ts";
import type { Layout, PlanNode } from "../../../core/plan.ts";
import { DIRECTIONS, otherAxis, type Axis } from "../../model/kerfless.ts";
import { cutOfSpans, layoutOf, withSheetsPassedOver, type Piece, type Span } from "../../model/pieces.ts";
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

export function layoutsOf(problem: BeamProblem, steps: readonly Step[]): readonly Layout[] {
  const layouts = runsOf(steps, (step) => step.opensSheet).map((cells) => {
    const frame = problem.frames[cells[0].frame];
    if (!frame) throw new Error("A step lies on a sheet that the rules do not allow.");
    const given = cells.flatMap((step) => step.given ?? []);
    const own = cells.filter((step) => !step.given);
    const layout = layoutOf(problem.model, frame.stock.sheet, sheetPiece(problem, own, frame.axis));
    return given.length > 0 ? { ...layout, root: withStrips(problem, layout.root, frame.axis, given) } : layout;
  });
  return withSheetsPassedOver(problem.model, layouts);
}

/** Puts these strips in the waste that a sheet's tree starts with. */
function withStrips({ model }: BeamProblem, root: PlanNode, axis: Axis, strips: readonly PlanNode[]): PlanNode {
  const later = root.kind === "cut" ? root.children.filter(hasParts) : [];
  const cut = cutAround(root, DIRECTIONS[axis], [...strips, ...later], model.job.rules.kerf);
  return passesLevel(cut) && cut.children[0].kind !== "cut" ? cut.children[0] : cut;
}

function sheetPiece({ parts, widths, heights }: BeamProblem, cells: readonly Step[], axis: Axis): Piece {
  const [across, up] = axis === 0 ? [widths, heights] : [heights, widths];
  const partOf = (pick: number, bottom: number): Span => [bottom, bottom + up[pick], parts[pick >> 1].ways[pick & 1]];
  const cellOf = ({ pick, upperPick, isLifted, rowBottom, cellLeft }: Step, rowTop: number): Span => {
    const spans = [partOf(pick, isLifted ? rowTop - up[pick] : rowBottom)];
    if (upperPick !== NO_PICK) spans.push(partOf(upperPick, spans[0][1]));
    return [cellLeft, cellLeft + across[pick], cutOfSpans(otherAxis(axis), rowBottom, spans)];
  };
  const stripOf = (strip: readonly Step[]): Span => {
    const { stripLeft, stripRight } = strip[strip.length - 1];
    const rows = runsOf(strip, (step, previous) => step.rowBottom !== previous.rowBottom).map((row): Span => {
      const { rowBottom, rowTop } = row[row.length - 1];
      const spans = row.map((cell) => cellOf(cell, rowTop));
      return [rowBottom, rowTop, cutOfSpans(axis, stripLeft, spans)];
    });
    return [stripLeft, stripRight, cutOfSpans(otherAxis(axis), 0, rows)];
  };
  return cutOfSpans(axis, 0, runsOf(cells, startsStrip).map(stripOf));
}
