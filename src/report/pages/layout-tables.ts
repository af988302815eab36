import { cutSize, partLabel, type Job } from "../../core/job.ts";
import { listed, msg, plural, say, t, type Message } from "../../core/message.ts";
import { directionAlong, sawPasses, type Board, type Pass } from "../../core/saw/passes.ts";
import { SIDES } from "../../core/sides.ts";
import { trimmedSides } from "../../core/trims.ts";
import { numberText } from "../amounts.ts";
import { SIDE_WORDS } from "../bands.ts";
import { groupIds, partIds, partNames, stackNames } from "../rivals.ts";
import { lengthOnPaper } from "../rounded-length.ts";
import { INK, lines } from "./page.ts";
import { keyedName, type PrintedLayout } from "./printed-layout.ts";
import type { Cell, Table } from "./table.ts";
import { bandingText, bandingTexts, joined, kerfNote, range, sizeOnPaper, unitNote } from "./wording.ts";

export function partsTable(job: Job, { parts, layout, order, sets }: PrintedLayout): Table {
  const { unit } = job;
  const groupOf = new Map(sets.flatMap(({ group }) => group.parts.map((id) => [id, group.id])));
  const repeats = layout.count > 1;
  const total = plural(order.length, "# part", "# parts");
  return {
    title: t`Parts`,
    note: joined(repeats ? t`${total} from each sheet` : say(total), unitNote(unit)),
    columns: [
      { title: t`Key`, strong: true },
      { title: t`Part`, mostLines: 5, rivals: partNames(job) },
      { title: t`Id`, mostLines: 3, colour: INK.quiet, rivals: partIds(job) },
      { title: repeats ? t`Each` : t`Count`, align: "right" },
      { title: t`In all`, align: "right" },
      { title: t`Cut size`, strong: true, align: "right" },
      { title: t`Finished size`, align: "right" },
      { title: t`Banding`, mostLines: 5, rivals: bandingTexts(job) },
      { title: t`Stack`, mostLines: 2, rivals: stackNames(job) },
      { title: t`Matched grain`, mostLines: 2, rivals: groupIds(job) },
    ],
    rows: [...parts.values()].map(({ key, part, count }) => {
      const [cut, finished] = [sizeOnPaper(cutSize(part), unit), sizeOnPaper(part, unit)];
      return [
        key,
        partLabel(part),
        part.id === partLabel(part) ? "" : part.id,
        numberText(count),
        repeats ? numberText(count * layout.count) : "",
        cut,
        finished === cut ? "" : finished,
        bandingText(job, part),
        part.stack ?? "",
        groupOf.get(part.id) ?? "",
      ];
    }),
  };
}

/** Cuts that follow each other in one piece, with the same thing coming off. */
interface Run {
  readonly first: Pass;
  readonly comesOff: string;
  last: Pass;
}

const DIRECTION_SIGNS = {
  vertical: [lines([[0, -4, 0, 4]], { stroke: INK.black, width: 1 })],
  horizontal: [lines([[-4, 0, 4, 0]], { stroke: INK.black, width: 1 })],
};

function nameOf({ parts }: PrintedLayout, board: Board | null, isBrief = false): string {
  if (board?.node?.kind !== "part") {
    return !board ? t`Sliver` : board.kind === "uncut" ? t`Strip` : board.kind === "offcut" ? t`Offcut` : t`Waste`;
  }
  const keyed = parts.get(board.node.part)!;
  return isBrief ? keyed.key : keyedName(keyed);
}

function runsOf(job: Job, printed: PrintedLayout): Run[] {
  const runs: Run[] = [];
  for (const pass of sawPasses(job, printed.sheet, printed.layout.root, printed.root.freedBy)) {
    if (pass.kind !== "cut") continue;
    const [run, comesOff] = [runs.at(-1), nameOf(printed, pass.comesOff)];
    const goesOn = run?.last.rest === pass.board && run.last.side === pass.side;
    if (goesOn && run.last.fence === pass.fence && run.comesOff === comesOff) run.last = pass;
    else runs.push({ first: pass, comesOff, last: pass });
  }
  return runs;
}

/** Such as "10 all round" or "10 left, 5 top". */
function trimOf(job: Job, { sheet, layout }: PrintedLayout): Message | false {
  const { unit, rules } = job;
  const trim = sheet.trim ?? rules.trim;
  const sides = trimmedSides(job, sheet, layout.root);
  if (sides.length === 0) return false;
  if (SIDES.every((side) => trim[side] === trim.left)) return msg`${lengthOnPaper(trim.left, unit)} all round`;
  return listed(sides.map((side) => listed([lengthOnPaper(trim[side], unit), SIDE_WORDS[side]], " ")));
}

export function cutsTable(job: Job, printed: PrintedLayout): Table {
  const trim = trimOf(job, printed);
  return {
    title: t`Cuts`,
    note: joined(trim && t`first trim ${trim}`, kerfNote(job), t`pieces come off at the left or the bottom`),
    mayHalve: true,
    columns: [
      { title: t`No.` },
      { title: t`Line`, align: "centre" },
      { title: t`In piece`, colour: INK.quiet },
      { title: t`Fence`, strong: true, align: "right" },
      { title: t`Comes off`, mostLines: 2, rivals: partNames(job) },
      { title: t`Rest`, colour: INK.quiet },
    ],
    rows: runsOf(job, printed).map(({ first, last, comesOff }): Cell[] => [
      range(first.number!, last.number!),
      DIRECTION_SIGNS[directionAlong(first.side)],
      sizeOnPaper(first.board, job.unit),
      first.comesOff ? lengthOnPaper(first.fence, job.unit) : "–",
      comesOff,
      last.rest?.node ? nameOf(printed, last.rest, true) : "",
    ]),
  };
}

/** Says how to trim a sheet that has no numbered cut, and so no table to say it in. */
export function uncutText(job: Job, printed: PrintedLayout): string {
  const trim = trimOf(job, printed);
  return joined(t`none`, trim && t`only trim ${trim}`);
}
