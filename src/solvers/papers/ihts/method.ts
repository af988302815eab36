import type { Job } from "../../../core/job.ts";
import { msg } from "../../../core/message.ts";
import type { Method } from "../../method.ts";

function refusal({ goal, rules: { stages, extraCut } }: Job): string | null {
  if (goal !== "least-stock") return msg`its goal is "${goal}", and the method takes only "least-stock"`;
  if (stages !== 3) {
    const found = stages === null ? msg`no limit on stages` : msg`a stage limit of ${stages}`;
    return msg`it has ${found} (the rule "stages"), and the method cuts in 3`;
  }
  return extraCut === "split"
    ? null
    : msg`its extra cut is "${extraCut}" (the rule "extraCut"), and the method needs "split"`;
}

export const ihtsP: Method = {
  name: "ihts-p",
  title: "IHTS-P",
  description: msg`The published tree search for glass lines, which fills sheets with one best strip after another.`,
  refusal,
  load: async () => (await import("./search.ts")).searchIhts,
};
