import type { Cut } from "../../core/cut-list.ts";
import { unwrapped } from "../../core/cut-tree/tree.ts";
import { extentOf } from "../../core/geometry.ts";
import { cutSize, partLabel, type Job } from "../../core/job.ts";
import { listed, msg, plural, say, t, type Message } from "../../core/message.ts";
import type { PlanNode } from "../../core/plan.ts";
import { SIDES } from "../../core/sides.ts";
import { numberText } from "../amounts.ts";
import { SIDE_WORDS } from "../bands.ts";
import { pieceAt } from "../pieces.ts";
import { lengthOnPaper } from "../rounded-length.ts";
import { INK, lines } from "./page.ts";
import { keyedName, type PrintedLayout } from "./printed-layout.ts";
import type { Cell, Table } from "./table.ts";
import { bandingText, joined, range, sizeOnPaper, unitNote } from "./wording.ts";

export function partsTable({ unit }: Job, { parts, layout, order, sets }: PrintedLayout): Table {
  const groupOf = new Map(sets.flatMap(({ group }) => group.parts.map((id) => [id, group.id])));
  const repeats = layout.count > 1;
  const total = plural(order.length, "# part", "# parts");
  return {
    title: t`Parts`,
    note: joined(repeats ? t`${total} from each sheet` : say(total), unitNote(unit)),
    columns: [
      { title: t`Key`, strong: true },
      { title: t`Part`, mostLines: 5 },
      { title: t`Id`, mostLines: 3, colour: INK.quiet },
      { title: repeats ? t`Each` : t`Count`, align: "right" },
      { title: t`In all`, align: "right" },
      { title: t`Cut size`, strong: true, align: "right" },
      { title: t`Finished size`, align: "right" },
      { title: t`Banding`, mostLines: 5 },
      { title: t`Stack`, mostLines: 2 },
      { title: t`Matched grain`, mostLines: 2 },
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
        bandingText(part),
        part.stack ?? "",
        groupOf.get(part.id) ?? "",
      ];
    }),
  };
}

/** Cuts that follow each other in one piece, with the same thing coming off. */
interface Run {
  readonly first: Cut;
  readonly fence: string;
  readonly comesOff: string;
  last: number;
  /** What the piece's last cut leaves. */
  leaves: string;
}

const DIRECTION_SIGNS = {
  vertical: [lines([[0, -4, 0, 4]], { stroke: INK.black, width: 1 })],
  horizontal: [lines([[-4, 0, 4, 0]], { stroke: INK.black, width: 1 })],
};

function runsOf({ unit }: Job, { root, cuts, parts }: PrintedLayout): Run[] {
  const names = { cut: t`Strip`, waste: t`Waste`, offcut: t`Offcut`, sliver: t`Sliver` };
  const nameOf = (piece: PlanNode, isBrief: boolean): string => {
    const node = unwrapped(piece);
    if (node.kind !== "part") return names[node.kind];
    const keyed = parts.get(node.part)!;
    return isBrief ? keyed.key : keyedName(keyed);
  };
  const runs: Run[] = [];
  for (const cut of cuts) {
    const piece = pieceAt(root, cut.path)!;
    const freed = cut.frees === null ? null : piece.children[cut.frees].node;
    const fence = freed ? lengthOnPaper(extentOf(freed, cut.direction), unit) : "–";
    const comesOff = freed ? nameOf(freed, false) : names.sliver;
    const final = piece.children[piece.children.length - 1];
    const leaves = piece.cuts.at(-1)?.number === cut.number && final.node !== freed ? nameOf(final.node, true) : "";
    const run = runs.at(-1);
    if (run?.first.piece === cut.piece && run.fence === fence && run.comesOff === comesOff) {
      [run.last, run.leaves] = [cut.number, leaves];
    } else runs.push({ first: cut, fence, comesOff, last: cut.number, leaves });
  }
  return runs;
}

/** Such as "10 all round" or "10 left, 5 top". */
function trimOf({ rules, unit }: Job, { sheet }: PrintedLayout): Message | false {
  const trim = sheet.trim ?? rules.trim;
  const sides = SIDES.filter((side) => trim[side] > 0);
  if (sides.length === 0) return false;
  if (SIDES.every((side) => trim[side] === trim.left)) return msg`${lengthOnPaper(trim.left, unit)} all round`;
  return listed(sides.map((side) => listed([lengthOnPaper(trim[side], unit), SIDE_WORDS[side]], " ")));
}

export function cutsTable(job: Job, printed: PrintedLayout): Table {
  const trim = trimOf(job, printed);
  return {
    title: t`Cuts`,
    note: joined(trim && t`first trim ${trim}`, t`pieces come off at the left or the bottom`),
    mayHalve: true,
    columns: [
      { title: t`No.` },
      { title: t`Line`, align: "centre" },
      { title: t`In piece`, colour: INK.quiet },
      { title: t`Fence`, strong: true, align: "right" },
      { title: t`Comes off`, mostLines: 1 },
      { title: t`Rest`, colour: INK.quiet },
    ],
    rows: runsOf(job, printed).map(({ first, last, fence, comesOff, leaves }): Cell[] => [
      range(first.number, last),
      DIRECTION_SIGNS[first.direction],
      sizeOnPaper(first.piece, job.unit),
      fence,
      comesOff,
      leaves,
    ]),
  };
}

/** Says how to trim a sheet that has no numbered cut, and so no table to say it in. */
export function uncutText(job: Job, printed: PrintedLayout): string {
  const trim = trimOf(job, printed);
  return joined(t`none`, trim && t`only trim ${trim}`);
}
