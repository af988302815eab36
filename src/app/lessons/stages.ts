import type { Job } from "../../core/job.ts";
import { part, sheet } from "../examples/build.ts";
import { cardJob, reaching, type Lesson } from "./lesson.ts";
import { place } from "./work.ts";

const PARTS = [part("A", 4, 6, { quantity: 1 }), part("B", 6, 4, { quantity: 1 }), part("C", 3, 2, { quantity: 2 })];

const within = (stages: number): Job => cardJob("Stages", sheet(10, 6, []), PARTS, { stages, firstCut: "vertical" });

export const STAGES: Lesson = {
  id: "stages",
  title: "Stages",
  summary: "What each turn of the pieces is worth",
  steps: [
    {
      job: within(1),
      text: "A stage, or level, is a round of parallel cuts. This saw has one stage, of vertical cuts. A part is worth its area.",
      task: "Place the one part that it can cut.",
      hint: "Vertical cuts leave strips as high as the sheet. Which part is that high?",
      moral: "One stage makes only strips. B and C would each need a horizontal cut as well.",
      solution: [place("A", 0, 0)],
      ...reaching(24),
    },
    {
      job: within(2),
      start: [place("A", 0, 0)],
      text: "In a second stage, each strip is turned by 90° and cut across.",
      task: "Reach a value of 48 with two stages.",
      hint: "The strip that is left is 6 wide. Choose the part that is as wide as the strip.",
      moral: "48 is the most that two stages give. Both C would fit beside B, but no cut is left to part them.",
      solution: [place("B", 4, 0)],
      ...reaching(48),
    },
    {
      job: within(3),
      start: [place("A", 0, 0), place("B", 4, 0)],
      text: "A third stage turns the pieces again, and cuts vertically once more.",
      task: "Fill the sheet.",
      hint: "Put the two C side by side, above B.",
      moral: "One, two and three stages give 24, 48 and 60. Each stage can save material, and costs handling.",
      solution: [place("C", 4, 4), place("C", 7, 4)],
      ...reaching(60),
    },
  ],
};
