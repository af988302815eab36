import type { Job } from "../../core/job.ts";
import { msg } from "../../core/message.ts";
import { part, sheet } from "../examples/build.ts";
import { cardJob, reaching, reachingLimit, type Lesson } from "./lesson.ts";
import { place } from "./work.ts";

type Entry = readonly [name: string, width: number, height: number, stack: string];

function stacked(...entries: Entry[]): Job {
  const parts = entries.map(([name, width, height, stack], sequence) =>
    part(name, width, height, { quantity: 1, stack, sequence }),
  );
  return cardJob(msg`Stacks`, sheet(10, 6, []), parts, { stages: 2, firstCut: "vertical" });
}

export const STACKS: Lesson = {
  id: "stacks",
  title: msg`Stacks`,
  summary: msg`When parts must come off in order`,
  steps: [
    {
      job: stacked(["A1", 3, 6, "A"], ["A2", 5, 6, "A"], ["A3", 2, 6, "A"]),
      text: msg`Glass goes from the table straight onto a stack, in the order that the customer needs: A1, A2, then A3. A part is worth its area.`,
      task: msg`Place all three so that they come off in that order.`,
      hint: msg`Strips come off from left to right, so begin with A1 at the left edge.`,
      moral: msg`Of the six ways to order these strips, the stack allows one.`,
      solution: [place("A1", 0, 0), place("A2", 3, 0), place("A3", 8, 0)],
      ...reaching(60),
    },
    {
      job: stacked(["A1", 6, 3, "A"], ["A2", 4, 6, "A"], ["A3", 6, 3, "A"]),
      text: msg`These three parts would fill the sheet exactly. They too belong to one stack.`,
      task: msg`Place A1 and A2, then try A3.`,
      hint: msg`Put A1 at the bottom left, and A2 to its right. The room above A1 has just the size of A3.`,
      moral: msg`A3 fits only in the strip of A1, and would come off before A2. The order leaves 18 of 60 as waste.`,
      solution: [place("A1", 0, 0), place("A2", 6, 0), place("A3", 0, 3)],
      ...reachingLimit(42),
    },
    {
      job: stacked(["A1", 6, 3, "A"], ["A2", 4, 6, "A"], ["B1", 6, 3, "B"]),
      text: msg`The third part is now for another customer, and has a stack of its own.`,
      task: msg`Fill the sheet.`,
      hint: msg`B1 may come off at any time, also between A1 and A2.`,
      moral: msg`Order counts only within a stack. Parts of other stacks can fill the gaps that it leaves.`,
      solution: [place("A1", 0, 0), place("A2", 6, 0), place("B1", 0, 3)],
      ...reaching(60),
    },
  ],
};
