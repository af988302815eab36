import { cutList } from "../../core/cut-list.ts";
import { nodeAt, partsIn } from "../../core/cut-tree/tree.ts";
import { msg } from "../../core/message.ts";
import { part, sheet } from "../examples/build.ts";
import { cardJob, partsOf, type Lesson } from "./lesson.ts";
import { place, type Work } from "./work.ts";

const TITLE = msg`The cut tree`;

const job = cardJob(
  TITLE,
  sheet(13, 6, []),
  [
    part("A", 4, 6, { quantity: 1 }),
    part("B", 6, 4, { quantity: 1 }),
    part("C", 3, 2, { quantity: 2 }),
    part("D", 3, 6, { quantity: 1 }),
  ],
  { firstCut: "vertical" },
);
const start = [place("B", 0, 0), place("C", 0, 4), place("C", 3, 4), place("A", 6, 0), place("D", 10, 0)];

function selectedParts({ layouts, selected }: Work): string[] {
  const node = selected && nodeAt(layouts[0]?.root, selected);
  return node ? partsIn(node).map((each) => each.part) : [];
}

function partJustFreed({ layouts, step }: Work): string | null {
  const latest = cutList(job, layouts).find(({ number }) => number === step);
  const freed = latest && latest.frees !== null && nodeAt(layouts[0].root, [...latest.path, latest.frees]);
  return freed && freed.kind === "part" ? freed.part : null;
}

export const CUT_TREE: Lesson = {
  id: "cut-tree",
  title: TITLE,
  summary: msg`Pieces within pieces, and the order they come off`,
  steps: [
    {
      job,
      start,
      text: msg`Cuts divide a piece into smaller pieces, so a layout is a tree: the sheet is its root, and parts are leaves.`,
      task: msg`Select the piece that holds both C and nothing else.`,
      hint: msg`Select a C, then choose Piece around it, the first button of its bar, or press U. Or pick the picture of both in the tree.`,
      moral: msg`That piece is a branch of the tree. It is on no list of parts, and exists only between two cuts.`,
      solution: [
        { kind: "select", path: [0, 1, 0] },
        { kind: "select", path: [0, 1] },
      ],
      isDone: (work) => selectedParts(work).join() === "C,C",
    },
    {
      job,
      start,
      text: msg`The tree also gives the order of work. The player under the sheet makes the cuts one by one.`,
      task: msg`Step to the cut that frees A.`,
      hint: msg`Press Next cut, the arrow to the right of Play, or the full stop key, until A comes off.`,
      moral: msg`A waits until cut 4. A strip is cut up wholly before the next comes off: the tree is walked depth-first.`,
      solution: [1, 2, 3, 4].map((step) => ({ kind: "seek", step })),
      isDone: (work) => partJustFreed(work) === "A",
    },
    {
      job,
      start,
      text: msg`Pieces that are cut from the same piece can change places, and all still fits.`,
      task: msg`Make A come off first, with all five parts on the sheet.`,
      hint: msg`In the tree, right-click A or hold a finger on it, and choose Cut earlier. Or select it there, and press Alt+Up.`,
      moral: msg`The parts and the number of cuts are the same. Only the order differs, and with it the places.`,
      solution: [{ kind: "reorder", path: [1], to: 0 }],
      isDone: (work) => partsOf(work).length === start.length && partsOf(work)[0].part === "A",
    },
  ],
};
