import type { Job } from "../../core/job.ts";
import { counted } from "../../core/limits.ts";
import type { StripEvent, TracedNode } from "../../core/trace/strip-events.ts";
import { lengthText, partName, percent } from "./phrases.ts";
import type { Step } from "./step.ts";
import { paintStrip } from "./strip-picture.ts";

const TOPICS: Readonly<Record<StripEvent["kind"], string>> = {
  batch: "New strip",
  placing: "Placing",
  slip: "Slip",
  pruning: "Pruned",
  strip: "Strip kept",
};

export function stripStep(job: Job, event: StripEvent): Step {
  return {
    topic: TOPICS[event.kind],
    sentence: sentenceOf(job, event),
    paint: (painter, areas) => paintStrip(painter, areas, event),
  };
}

const MOVES: Readonly<Record<TracedNode["move"], string>> = {
  start: "at the start of the strip",
  beside: "next in the open row",
  "on top": "in the last part’s cell",
  "new row": "in a new row",
};

function sentenceOf(job: Job, event: StripEvent): string {
  const { setting } = event;
  if (event.kind === "batch") {
    const start = `${setting.direction === "vertical" ? "x" : "y"} = ${lengthText(job, setting.start)}`;
    const stacks = counted(setting.stackCount, "stack");
    return `The search for a strip starts at ${start} on sheet ${setting.number}, and may take only the heads of ${stacks}.`;
  }
  if (event.kind === "strip") {
    const parts = counted(event.parts.length, "part");
    return `The search ends, and its best strip is kept: ${parts}, covering ${percent(event.utilisation)} of it.`;
  }
  const { node } = event;
  const name = partName(job, node.path[node.path.length - 1].part);
  const move = MOVES[node.move];
  if (event.kind === "slip") {
    const way = node.slip?.way === "vertical" ? "above" : "to the right of";
    return `A defect is in the way of ${name} ${move}, so one branch slips the part ${way} it.`;
  }
  if (event.kind === "pruning") {
    const bound = `even with its open area filled, a strip this wide reaches only ${percent(event.bound)}`;
    return `The branch with ${name} ${move} is pruned: ${bound}, against ${percent(node.toBeat)}.`;
  }
  const back = event.undone > 0 ? `the search takes back ${counted(event.undone, "part")} and puts` : "the search puts";
  const where = node.slip ? `${move}, past a defect` : move;
  const verdict = event.isBest ? ", the best so far" : "";
  return `Case ${node.thesisCase}: ${back} ${name} ${where}, and the strip is ${percent(node.utilisation)} used${verdict}.`;
}
