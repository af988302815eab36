import type { Job } from "../../core/job.ts";
import { msg, plural, type Message } from "../../core/message.ts";
import type { StripEvent, TracedNode } from "../../core/trace/strip-events.ts";
import { lengthText, partName, percent } from "./phrases.ts";
import type { Step } from "./painter.ts";
import { paintStrip } from "./strip-picture.ts";

const TOPICS: Readonly<Record<StripEvent["kind"], Message>> = {
  batch: msg`New strip`,
  placing: msg`Placing`,
  slip: msg`Slip`,
  pruning: msg`Pruned`,
  strip: msg`Strip kept`,
};

export function stripStep(job: Job, event: StripEvent): Step {
  return {
    topic: TOPICS[event.kind],
    sentence: sentenceOf(job, event),
    paint: (painter, areas) => paintStrip(painter, areas, event),
  };
}

const MOVES: Readonly<Record<TracedNode["move"], Message>> = {
  start: msg`at the start of the strip`,
  beside: msg`next in the open row`,
  "on-top": msg`in the last part’s cell`,
  "new-row": msg`in a new row`,
};

function sentenceOf(job: Job, event: StripEvent): Message {
  const { setting } = event;
  if (event.kind === "batch") {
    const start = `${setting.direction === "vertical" ? "x" : "y"} = ${lengthText(job, setting.start)}`;
    const stacks = plural(setting.stackCount, "# stack", "# stacks");
    return msg`The search for a strip starts at ${start} on sheet ${setting.number}, and may take only the heads of ${stacks}.`;
  }
  if (event.kind === "strip") {
    const parts = plural(event.parts.length, "# part", "# parts");
    return msg`The search ends, and its best strip is kept: ${parts}, covering ${percent(event.utilisation)} of it.`;
  }
  const { node } = event;
  const name = partName(job, node.path[node.path.length - 1].part);
  const move = MOVES[node.move];
  if (event.kind === "slip") {
    return node.slip?.way === "vertical"
      ? msg`A defect is in the way of ${name} ${move}, so one branch slips the part above it.`
      : msg`A defect is in the way of ${name} ${move}, so one branch slips the part to the right of it.`;
  }
  if (event.kind === "pruning") {
    const bound = msg`even with its open area filled, a strip this wide reaches only ${percent(event.bound)}`;
    return msg`The branch with ${name} ${move} is pruned: ${bound}, against ${percent(node.toBeat)}.`;
  }
  const where = node.slip ? msg`${move}, past a defect` : move;
  const action =
    event.undone > 0
      ? msg`the search takes back ${plural(event.undone, "# part", "# parts")} and puts ${name} ${where}`
      : msg`the search puts ${name} ${where}`;
  const verdict = event.isBest ? msg`, the best so far` : "";
  return msg`Case ${node.thesisCase}: ${action}, and the strip is ${percent(node.utilisation)} used${verdict}.`;
}
