import { cutList } from "../../core/cut-list.ts";
import type { Job } from "../../core/job.ts";
import { toLength, toUnits } from "../../core/length.ts";
import { msg, type Message } from "../../core/message.ts";
import { part, sheet, type Box } from "../examples/build.ts";
import { cardJob, partsOf, reaching, type Lesson } from "./lesson.ts";
import { cut, place, shift, type Work } from "./work.ts";

const TITLE = msg`Few positions suffice`;

export function stripJob(title: Message, defects: readonly Box[]): Job {
  return cardJob(title, sheet(13, 4, defects), [part("A", 4, 4, { value: 5 }), part("B", 7, 4, { value: 9 })]);
}

/** The sums of the parts' lengths that lie within the strip. */
export const SUMS = [4, 7, 8, 11, 12].map(toLength);

const job = stripJob(TITLE, []);

function sortedCuts({ layouts }: Work): { readonly found: number; readonly stray: Message | null } {
  const cuts = cutList(job, layouts);
  const stray = cuts.find(({ direction, at }) => direction !== "vertical" || !SUMS.includes(at));
  const why = stray?.direction === "vertical" ? msg`${toUnits(stray.at)} is no such sum` : msg`Cut only vertically`;
  return { found: SUMS.filter((sum) => cuts.some(({ at }) => at === sum)).length, stray: stray ? why : null };
}

export const POSITIONS: Lesson = {
  id: "positions",
  title: TITLE,
  summary: msg`Why a solver need not try every cut`,
  steps: [
    {
      job,
      start: [place("A", 1, 0), place("B", 5.5, 0)],
      text: msg`A cut could lie anywhere, so there seem to be endlessly many layouts. But gaps gain nothing.`,
      task: msg`Push both parts to the left, until no gap is left.`,
      hint: msg`Drag A to the left edge, then B against it. Or select a part, press M, and step through its places.`,
      moral: msg`Nothing is lost, and each cut now lies at a sum of lengths. Any layout on a flawless sheet can be pushed so.`,
      solution: [shift("A", 0, 0), shift("B", 4, 0)],
      isDone(work) {
        const parts = partsOf(work);
        return (
          parts.length === 2 &&
          parts.every(({ x, width }) => x + width <= toLength(11)) &&
          parts[0].part !== parts[1].part
        );
      },
    },
    {
      job,
      text: msg`So only sums of lengths matter. A is 4 long, B is 7, and each may be used again and again.`,
      task: msg`With the knife, cut at every sum of 4s and 7s below 13.`,
      hint: msg`They are 4, 7, 4 + 4, 4 + 7 and 4 + 4 + 4. The knife's bar measures from the left of the leftover that it is in.`,
      moral: msg`Five positions stand for all the others. Solvers call them normal positions, and need try no more.`,
      solution: SUMS.map((sum, index) => cut("vertical", toUnits(sum), ...(index > 0 ? [index] : []))),
      isDone: (work) => sortedCuts(work).found === SUMS.length && sortedCuts(work).stray === null,
      progress(work) {
        const { found, stray } = sortedCuts(work);
        return stray ? msg`${stray}. Undo that cut.` : msg`${found} of ${SUMS.length} found`;
      },
    },
    {
      job,
      guides: { positions: SUMS },
      text: msg`A is worth 5 and B is worth 9, so B is worth a little more for its length.`,
      task: msg`Find the best layout, worth 15.`,
      hint: msg`A and B together give only 14, and waste 2. Which parts waste less?`,
      moral: msg`Three A are the optimum. Pushed left, they end at 4, 8 and 12, all among the five positions.`,
      solution: [place("A", 0, 0), place("A", 4, 0), place("A", 8, 0)],
      ...reaching(15),
    },
  ],
};
