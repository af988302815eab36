import { contains } from "../../core/geometry.ts";
import { msg } from "../../core/message.ts";
import { leavesOf } from "../tools/leaves.ts";
import { reaching, type Lesson } from "./lesson.ts";
import { stripJob, SUMS } from "./positions.ts";
import { cut, place, type Work } from "./work.ts";

const TITLE = msg`What a defect changes`;

const withKnotAt = (x: number) => stripJob(TITLE, [[x, 1.5, 1, 1]]);

function isCutOut({ job, layouts }: Work): boolean {
  const [defect] = job.sheets[0].defects;
  const leaves = layouts.flatMap(({ root }) => leavesOf(root));
  return leaves.some(({ node }) => contains(node, defect) && node.width === defect.width);
}

export const DEFECTS: Lesson = {
  id: "defects",
  title: TITLE,
  summary: msg`New positions, and another best layout`,
  steps: [
    {
      job: withKnotAt(4),
      text: msg`This strip has a knot. No part may hold any of it, and here no cut may cross it.`,
      task: msg`Cut the knot out, with a vertical cut along each of its sides.`,
      hint: msg`The knife snaps to both sides of a defect. Cut at 5, and then at 4.`,
      moral: msg`A knot of 1 × 1 takes a strip of 1 × 4 with it, as cuts run from edge to edge.`,
      solution: [cut("vertical", 5), cut("vertical", 4, 0)],
      isDone: isCutOut,
    },
    {
      job: withKnotAt(4),
      guides: { positions: SUMS },
      text: msg`The lines are the sums of lengths, which sufficed on a flawless strip. A is worth 5, and B 9.`,
      task: msg`Reach 15 in spite of the knot.`,
      hint: msg`One A fits before the knot. Start the next right behind it.`,
      moral: msg`You needed cuts at 5 and 9, off the lines. A part pushed left can stop at a defect, so sums start there too.`,
      solution: [place("A", 0, 0), place("A", 5, 0), place("A", 9, 0)],
      ...reaching(15),
    },
    {
      job: withKnotAt(5),
      text: msg`The knot now lies 1 cm further to the right, and three A no longer fit.`,
      task: msg`Find the new best layout, worth 14.`,
      hint: msg`There are 5 cm before the knot, and 7 behind it.`,
      moral: msg`Strips of one size now differ in worth. With defects, a solver must know where a piece lies, as well as its size.`,
      solution: [place("A", 0, 0), place("B", 6, 0)],
      ...reaching(14),
    },
  ],
};
