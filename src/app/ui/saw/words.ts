import { extentOf, turned, type Size } from "../../../core/geometry.ts";
import { byId, partLabel, type Job } from "../../../core/job.ts";
import { formatLength } from "../../../core/length-text.ts";
import type { Unit } from "../../../core/length.ts";
import { msg, t, type Message } from "../../../core/message.ts";
import { directionAlong, type Board, type Pass, type Turn } from "../../../core/saw/passes.ts";
import type { SawPlan } from "../../../core/saw/saw-plan.ts";
import type { Step } from "../../../core/saw/steps.ts";
import { sizeText } from "../../../report/captions.ts";
import { materialText } from "../../../report/materials.ts";

export const TURN_TEXTS: Readonly<Record<Turn, Message>> = {
  none: msg`Do not turn it`,
  clockwise: msg`Turn it clockwise`,
  anticlockwise: msg`Turn it anticlockwise`,
  half: msg`Turn it half round`,
};

export function stepTitle({ passes }: Step): string {
  const [first, last] = [passes[0], passes.at(-1)!];
  if (first.kind === "whole") return t`No cuts`;
  if (first.kind === "trim") return t`Trim`;
  return first === last ? t`Cut ${first.number!}` : t`Cuts ${first.number!}–${last.number!}`;
}

export function sheetName(plan: SawPlan, layout: number): string {
  const { material, stock, id } = plan.sheetOf(layout);
  return [materialText(plan.job, material), stock !== null && id].filter(Boolean).join(" · ");
}

/** Where the board of the pass at `index` is to be found. */
export function originText(plan: SawPlan, layout: number, index: number): string {
  const passes = plan.passesOf(layout);
  const { board } = passes[index];
  if (board.madeBy === null) {
    const what = plan.sheetOf(layout).stock === null ? t`A new sheet` : t`An offcut`;
    return [what, sheetName(plan, layout)].filter(Boolean).join(": ");
  }
  const { number, rest } = passes[board.madeBy];
  if (number === null) return t`The sheet on the saw`;
  return board === rest ? t`What was left after cut\u00a0${number}` : t`The piece that came off at cut\u00a0${number}`;
}

export function edgeText({ board, side }: Pass): string {
  const direction = directionAlong(side);
  const [along, across] = [extentOf(board, turned(direction)), extentOf(board, direction)];
  if (along === across) return t`Lay it as drawn`;
  return along > across ? t`Long edge to the fence` : t`Short edge to the fence`;
}

/** What the figure alone does not say. */
export function fenceNote({ kind, fence }: Pass, { rules, unit }: Job): string | null {
  const taken = `${formatLength(fence + rules.kerf, unit)} ${unit}`;
  if (fence <= 0) return t`The blade overhangs the edge, and leaves only dust.`;
  return kind === "trim" && rules.kerf > 0 ? t`With the blade, this takes ${taken} off the edge.` : null;
}

export function boardNamer(job: Job): (board: Pick<Board, "node"> & { readonly kind: string }) => string {
  const parts = byId(job.parts);
  return ({ kind, node }) => {
    if (node?.kind === "part") return partLabel(parts.get(node.part)!);
    return kind === "offcut" ? t`Offcut` : kind === "waste" ? t`Waste` : t`Piece`;
  };
}

export interface Outcome {
  readonly board: Board;
  readonly name: string;
  readonly size: string;
  /** What to do with it. */
  readonly fate: string;
  count: number;
}

/** Equal boards are one line. `next` is the board that the next step takes. */
export function outcomesOf(job: Job, boards: readonly Board[], next: Board | undefined): Outcome[] {
  const [nameOf, parts] = [boardNamer(job), byId(job.parts)];
  const lines = new Map<string, Outcome>();
  for (const board of boards) {
    const part = board.node?.kind === "part" ? parts.get(board.node.part) : undefined;
    const fates = {
      part: part?.stack ? t`Stack ${part.stack}` : "",
      uncut: board === next ? t`Cut next` : t`Set aside`,
      offcut: t`Keep`,
      waste: "",
    };
    const isTrimming = board.kind === "waste" && !board.node;
    const size = isTrimming ? "" : longFirst(board, job.unit);
    const line = { name: isTrimming ? t`Trimming` : nameOf(board), size, fate: fates[board.kind] };
    const key = JSON.stringify([line, part?.id]);
    const known = lines.get(key);
    if (known) known.count++;
    else lines.set(key, { ...line, board, count: 1 });
  }
  return [...lines.values()];
}

/** A loose board has no x or y, so it is known by its length and then its width. */
export function longFirst({ width, height }: Size, unit: Unit): string {
  const text = sizeText({ width: Math.max(width, height), height: Math.min(width, height) }, unit);
  // A line that broke before a fraction would show a wrong size.
  return text.replace(/(\d) (\d)/g, "$1\u00a0$2");
}
