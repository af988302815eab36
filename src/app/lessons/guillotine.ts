import { cutList, type Cut } from "../../core/cut-list.ts";
import { endOf, overlaps, startOf, type Rect } from "../../core/geometry.ts";
import { toLength } from "../../core/length.ts";
import { msg } from "../../core/message.ts";
import { part, sheet, type Box } from "../examples/build.ts";
import { cardJob, reachingLimit, type Lesson } from "./lesson.ts";
import { cut, place, type Work } from "./work.ts";

const TITLE = msg`The guillotine cut`;

const BARE = cardJob(TITLE, sheet(12, 8, []), []);
const SQUARE = cardJob(TITLE, sheet(10, 10, []), [part("A", 6, 4, { quantity: 2 }), part("B", 4, 6, { quantity: 2 })]);

const BLADES: readonly Box[] = [
  [0, 0, 6, 4],
  [6, 0, 4, 6],
  [4, 6, 6, 4],
  [0, 4, 4, 6],
];
export const PINWHEEL: readonly Rect[] = BLADES.map((box) => {
  const [x, y, width, height] = box.map(toLength);
  return { x, y, width, height };
});

export function runsThrough({ piece, direction, at }: Cut, rect: Rect): boolean {
  return overlaps(piece, rect) && startOf(rect, direction) < at && at < endOf(rect, direction);
}

const cutsOf = ({ job, layouts }: Work): Cut[] => cutList(job, layouts);

export const GUILLOTINE: Lesson = {
  id: "guillotine",
  title: TITLE,
  summary: msg`Edge to edge, and a pinwheel that cannot be cut`,
  steps: [
    {
      job: BARE,
      text: msg`A panel saw cannot stop halfway or turn a corner, and glass breaks along its whole score.`,
      task: msg`Take the knife, and cut the sheet anywhere.`,
      hint: msg`Choose the knife, the last of the three tools, or press K. Then pick a place on the sheet, and press Cut.`,
      moral: msg`That is a guillotine cut: straight, parallel to a side, and from edge to edge. It leaves two rectangles.`,
      solution: [cut("vertical", 5)],
      isDone: (work) => cutsOf(work).length > 0,
    },
    {
      job: BARE,
      start: [cut("vertical", 5)],
      text: msg`The two pieces have come apart, so each can be cut by itself.`,
      task: msg`Cut one of them horizontally.`,
      hint: msg`With the knife in hand, press R or the first button of its bar to turn the blade.`,
      moral: msg`The cut ends where its piece ends. Edge to edge means the edges of the piece, not of the sheet.`,
      solution: [cut("horizontal", 3, 1)],
      isDone: (work) => cutsOf(work).some(({ direction }) => direction === "horizontal"),
    },
    {
      job: cardJob(TITLE, sheet(10, 10, []), []),
      guides: { outlines: PINWHEEL },
      text: msg`Four parts are pencilled on this sheet as a pinwheel. None overlaps another.`,
      task: msg`Look for a first cut that spares all four, and make your best try.`,
      hint: msg`Try the knife along a part's side, at 4 or 6, and follow that line to the far edge.`,
      moral: msg`Every line from edge to edge runs through a part. The pinwheel fits, but has no first cut.`,
      solution: [cut("vertical", 6)],
      isDone: (work) => cutsOf(work).some((made) => PINWHEEL.some((blade) => runsThrough(made, blade))),
    },
    {
      job: SQUARE,
      text: msg`The same four parts wait in the tray under the sheet. Each is worth its area, 24.`,
      task: msg`Place three of them, then try the fourth.`,
      hint: msg`Drag a part from the tray, or press it and then Drop. Put both A at the left, and a B at the top right.`,
      moral: msg`No guillotine layout holds more than three. Cutting from edge to edge costs a whole part here.`,
      solution: [place("A", 0, 0), place("A", 0, 4), place("B", 6, 4), place("B", 6, 0)],
      ...reachingLimit(72),
    },
  ],
};
