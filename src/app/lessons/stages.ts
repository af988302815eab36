import type { Job } from "../../core/job.ts";
import { msg } from "../../core/message.ts";
import { part, sheet } from "../examples/build.ts";
import { cardJob, reaching, type Lesson } from "./lesson.ts";
import { place } from "./work.ts";

const PARTS = [part("A", 4, 6, { quantity: 1 }), part("B", 6, 4, { quantity: 1 }), part("C", 3, 2, { quantity: 2 })];

const within = (stages: number): Job => cardJob(msg`Stages`, sheet(10, 6, []), PARTS, { stages, firstCut: "vertical" });

export const STAGES: Lesson = {
  id: "stages",
  title: msg`Stages`,
  summary: msg`What each turn of the pieces is worth`,
  steps: [
    {
      job: within(1),
      text: msg`A stage, or level, is a round of parallel cuts. This saw has one stage, of vertical cuts. A part is worth its area.`,
      task: msg`Place the one part that it can cut.`,
      hint: msg`Vertical cuts leave strips that span the sheet's whole width, 6. Which part is that wide?`,
      moral: msg`One stage makes only strips. B and C would each need a horizontal cut as well.`,
      solution: [place("A", 0, 0)],
      ...reaching(24),
    },
    {
      job: within(2),
      start: [place("A", 0, 0)],
      text: msg`In a second stage, each strip is turned by 90° and cut across.`,
      task: msg`Reach a value of 48 with two stages.`,
      hint: msg`The strip that is left is 6 × 6. Choose the part that is as long as the strip.`,
      moral: msg`48 is the most that two stages give. Both C would fit beside B, but no cut is left to part them.`,
      solution: [place("B", 4, 0)],
      ...reaching(48),
    },
    {
      job: within(3),
      start: [place("A", 0, 0), place("B", 4, 0)],
      text: msg`A third stage turns the pieces again, and cuts vertically once more.`,
      task: msg`Fill the sheet.`,
      hint: msg`Put the two C side by side, above B.`,
      moral: msg`One, two and three stages give 24, 48 and 60. Each stage can save material, and costs handling.`,
      solution: [place("C", 4, 4), place("C", 7, 4)],
      ...reaching(60),
    },
  ],
};
