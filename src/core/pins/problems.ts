import { pieceText } from "../check/pins.ts";
import { copiesAllowed } from "../extras.ts";
import { contains, overlaps } from "../geometry.ts";
import { indexOf } from "../job-index.ts";
import { partLabel, usableRect, type Job, type Pin, type Sheet } from "../job.ts";
import { sizeValue } from "../length-text.ts";
import { msg, type Message } from "../message.ts";
import type { PlanNode } from "../plan.ts";
import { partsIn } from "../cut-tree/tree.ts";
import { onceFor } from "../once-for.ts";
import { withPins } from "./match.ts";
import { candidateTrees, sheetFaults, treesOf } from "./trees.ts";

export interface PinProblem {
  /** An index into the job's pins. */
  readonly pin: number;
  /** The piece at fault, if it is only one. */
  readonly piece: number | null;
  readonly message: Message;
}

/** The pins that no plan can keep as the job now is. They hinder no edit of the job, only a solve. */
export const pinProblems = onceFor((job: Job): readonly PinProblem[] => {
  const taken = { parts: new Map<string, number>(), sheets: new Map<string, number>() };
  return (job.pins ?? []).flatMap((pin, index) => problemsOf(job, pin, taken).map((one) => ({ ...one, pin: index })));
});

/** The first problem with its field, in words fit to show; null if there is none. */
export function whyPinsImpossible(job: Job): Message | null {
  const [problem] = pinProblems(job);
  if (!problem) return null;
  const field = `pins[${problem.pin}]${problem.piece === null ? "" : `.pieces[${problem.piece}]`}`;
  return msg`${field}: ${problem.message}.`;
}

/** Drops no more than is at fault. */
export function withoutImpossiblePins(job: Job): Job {
  const problems = pinProblems(job);
  if (problems.length === 0) return job;
  const pins = (job.pins ?? []).flatMap((pin, index) => {
    const dropped = new Set(problems.filter((problem) => problem.pin === index).map(({ piece }) => piece));
    const pieces = dropped.has(null) ? [] : pin.pieces.filter((_, at) => !dropped.has(at));
    return pieces.length > 0 ? [{ ...pin, pieces }] : [];
  });
  return withoutImpossiblePins(withPins(job, pins));
}

type Taken = Readonly<Record<"parts" | "sheets", Map<string, number>>>;

function problemsOf(job: Job, pin: Pin, taken: Taken): Omit<PinProblem, "pin">[] {
  const whole = (message: Message): Omit<PinProblem, "pin">[] => [{ piece: null, message }];
  const sheet = indexOf(job).sheets.get(pin.sheet)?.sheet;
  if (!sheet) return whole(msg`Sheet "${pin.sheet}" has pins, but is not in the job`);
  if (isPastQuantity(taken.sheets, sheet.id, sheet.quantity)) {
    return whole(msg`More copies of sheet "${sheet.id}" have pins than the ${sheet.quantity!} that the job has`);
  }
  const isEndless = ({ material, quantity }: Sheet): boolean => material === sheet.material && quantity === null;
  const endless = job.rules.sheetsInOrder && job.sheets.slice(0, job.sheets.indexOf(sheet)).find(isEndless);
  if (endless) return whole(msg`Sheet "${sheet.id}" has pins, but is never reached: "${endless.id}" has no limit`);

  const ofPieces = pin.pieces.flatMap((_, index) => {
    const message = pieceProblem(job, pin, index, taken);
    return message ? [{ piece: index, message }] : [];
  });
  if (ofPieces.length > 0) return ofPieces;
  if (!job.parts.some(({ material }) => material === sheet.material)) {
    return whole(msg`Sheet "${sheet.id}" has pins, but no part is of its material`);
  }
  const { bare, former } = treesOf(job, pin);
  if (bare.length > 0 || former) return [];
  const [cause] = candidateTrees(job, pin).flatMap((tree) => sheetFaults(job, sheet.id, tree));
  return whole(
    cause
      ? msg`No cuts within the rules were found that free the pins on sheet "${sheet.id}". ${cause}`
      : msg`No cuts within the rules were found that free the pins on sheet "${sheet.id}"`,
  );
}

function pieceProblem(job: Job, pin: Pin, index: number, taken: Taken): Message | null {
  const { parts, sheets } = indexOf(job);
  const { sheet, defects } = sheets.get(pin.sheet)!;
  const piece = pin.pieces[index];
  const pinned = (node: PlanNode): Message => msg`${pieceText(job, node)} is pinned on sheet "${sheet.id}"`;
  if (!(piece.width > 0 && piece.height > 0)) return msg`${pinned(piece)}, but has no area`;
  if (!contains(usableRect(sheet, job.rules), piece))
    return msg`${pinned(piece)}, but reaches past the sheet's edge or trim`;
  if (pin.pieces.some((other, at) => at < index && overlaps(other, piece)))
    return msg`${pinned(piece)}, but overlaps another pin`;
  for (const node of partsIn(piece)) {
    const entry = parts.get(node.part);
    if (!entry) return msg`${pinned(node)}, but is not in the job`;
    const { part, size } = entry;
    const [width, height] = node.rotated ? [node.height, node.width] : [node.width, node.height];
    if (width !== size.width || height !== size.height)
      return msg`${pinned(node)}, but is now ${sizeValue(size, job.unit)}`;
    if (node.rotated && !part.rotate) return msg`${pinned(node)}, but may not be turned`;
    if (part.material !== sheet.material) return msg`${pinned(node)}, but is of another material`;
    if (defects.some((defect) => overlaps(defect, node))) return msg`${pinned(node)}, but covers a defect`;
    if (isPastQuantity(taken.parts, part.id, copiesAllowed(job, part))) {
      return msg`More copies of part "${partLabel(part)}" are pinned than the ${copiesAllowed(job, part)} that the job takes`;
    }
  }
  return null;
}

/** Counts one more copy. */
function isPastQuantity(taken: Map<string, number>, id: string, quantity: number | null): boolean {
  taken.set(id, (taken.get(id) ?? 0) + 1);
  return taken.get(id)! > (quantity ?? Infinity);
}
