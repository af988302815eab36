import { indexOf } from "../check/job-index.ts";
import { turned } from "../geometry.ts";
import { partLabel, type Job } from "../job.ts";
import type { Layout, PlanNode } from "../plan.ts";
import { trayOf } from "./tray.ts";
import { hasParts, nodeAt, partsIn, unmarked, unwrapped, vacated } from "./tree.ts";
import { refuse, type Held, type Refusal, type Source } from "./types.ts";

export function pickUp(job: Job, layouts: readonly Layout[], source: Source): Held | Refusal {
  if ("part" in source) return fromTray(job, layouts, source.part);
  const layout: Layout | undefined = layouts[source.layout];
  const node = nodeAt(layout?.root, source.path);
  if (!node || !hasParts(node)) return refuse("selection", "Only a part, or a piece with parts in it, can be moved");
  const without = layouts.with(source.layout, { ...layout, root: vacated(layout.root, source.path, job.rules.kerf) });
  const piece = unmarked(unwrapped(node));
  return { ok: true, job, before: layouts, layouts: without, from: source, piece, turned: false };
}

/** Turns the piece and all in it. Its parts keep their order, so turning twice gives it back as it was. */
export function turnHeld(held: Held): Held | Refusal {
  const { parts } = indexOf(held.job);
  const fixed = partsIn(held.piece)
    .map((node) => parts.get(node.part)?.part)
    .find((part) => part?.rotate === false);
  if (fixed) return refuse("rotation", `Part "${partLabel(fixed)}" may not be turned`);
  return { ...held, piece: transposed(held.piece), turned: !held.turned };
}

function transposed(node: PlanNode): PlanNode {
  const rect = { x: node.y, y: node.x, width: node.height, height: node.width };
  if (node.kind === "part") return { ...node, ...rect, rotated: !node.rotated };
  if (node.kind !== "cut") return { ...node, ...rect };
  return { ...node, ...rect, direction: turned(node.direction), children: node.children.map(transposed) };
}

function fromTray(job: Job, layouts: readonly Layout[], id: string): Held | Refusal {
  const known = indexOf(job).parts.get(id);
  if (!known) return refuse("unknown-part", `Part "${id}" is not in the job`);
  const { part, size } = known;
  const waiting = trayOf(job, layouts).map((entry) => entry.part);
  if (!waiting.includes(part)) return refuse("part-quantity", `Every copy of part "${partLabel(part)}" is placed`);
  const earlier =
    job.goal === "most-value" &&
    part.stack !== null &&
    waiting.find(({ stack, sequence }) => stack === part.stack && sequence < part.sequence);
  if (earlier) {
    const needs = `needs every copy of "${partLabel(earlier)}" before it in stack "${part.stack}"`;
    return refuse("stack", `Part "${partLabel(part)}" ${needs}`);
  }
  const piece: PlanNode = { kind: "part", part: id, rotated: false, x: 0, y: 0, ...size };
  return { ok: true, job, before: layouts, layouts, from: null, piece, turned: false };
}
