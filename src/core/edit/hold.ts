import { pieceText } from "../check/pins.ts";
import { passedOver } from "../check/stacks.ts";
import { contains, overlaps } from "../geometry.ts";
import { askedSets, groupsLeft, setsIn } from "../grain-sets.ts";
import { setTree } from "../grain-tree.ts";
import { indexOf } from "../job-index.ts";
import { partLabel, type Job } from "../job.ts";
import { msg } from "../message.ts";
import { withoutOffcuts } from "../offcuts.ts";
import { pinnedPieces } from "../pins/match.ts";
import type { Layout, PlanNode } from "../plan.ts";
import { hasParts, mirrored, nodeAt, partsIn, transposed, unwrapped } from "../cut-tree/tree.ts";
import { trayOf } from "./tray.ts";
import { without } from "./tree.ts";
import { refuse, type Held, type Refusal, type Source } from "./types.ts";

/** A front of a grain group comes with the rest of its set. */
export function pickUp(job: Job, before: readonly Layout[], source: Source): Held | Refusal {
  if ("part" in source) return fromTray(job, before, source.part);
  const layout: Layout | undefined = before[source.layout];
  const node = nodeAt(layout?.root, source.path);
  if (!node || !hasParts(node)) return refuse("selection", msg`Only a part, or a piece with parts in it, can be moved`);

  let piece = withoutOffcuts(unwrapped(node));
  for (const { group, fronts } of job.grainGroups ? askedSets(job, before)[source.layout] : []) {
    const inside = fronts.filter((front) => contains(node, front.node)).length;
    if (inside === 0 || inside === fronts.length) continue;
    if (partsIn(node).length > inside) {
      return refuse(
        "grain",
        msg`The piece holds only some fronts of grain group "${group.id}", which must stay together`,
      );
    }
    const [x, y] = (["x", "y"] as const).map((axis) => Math.min(...fronts.map((front) => front.node[axis])));
    piece = setTree(job, group, fronts[0].node.rotated, x, y);
  }
  const pinned = pinnedPieces(job, before, source.layout).find((other) => overlaps(other, piece));
  if (pinned) return refuse("pin", msg`${pieceText(job, pinned)} is pinned, and must stay there`);

  const layouts = before.with(source.layout, { ...layout, root: without(layout.root, piece, job.rules.kerf) });
  return { ok: true, job, before, layouts, from: source, piece, turned: false };
}

/** Turns the piece and all in it. Turning twice gives it back as it was. */
export function turnHeld(held: Held): Held | Refusal {
  const { job } = held;
  const { parts } = indexOf(job);
  const fixed = partsIn(held.piece)
    .map((node) => parts.get(node.part)?.part)
    .find((part) => part?.rotate === false);
  if (fixed) return refuse("rotation", msg`Part "${partLabel(fixed)}" may not be turned`);

  // Parts keep their order, for the sake of stacks, unless the grain needs them to lie as a true turn leaves them.
  const plain = transposed(held.piece);
  const sets = job.grainGroups ? setsIn(job, held.piece).length : 0;
  const piece =
    sets === 0
      ? plain
      : [plain, mirrored(plain, "vertical"), mirrored(plain, "horizontal")].find(
          (way) => setsIn(job, way).length >= sets,
        );
  if (!piece) return refuse("grain", msg`Turning the piece would put the fronts of a grain group out of order`);
  return { ...held, piece, turned: !held.turned };
}

function fromTray(job: Job, layouts: readonly Layout[], id: string): Held | Refusal {
  const { parts } = indexOf(job);
  const known = parts.get(id);
  if (!known) return refuse("unknown-part", msg`Part "${id}" is not in the job`);
  const left = new Map(
    trayOf(job, layouts).map((entry) => [entry.part, (entry.left ?? Infinity) + (entry.extra ?? 0)]),
  );
  if (!left.has(known.part))
    return refuse("part-quantity", msg`Every copy of part "${partLabel(known.part)}" is placed`);

  const group = job.grainGroups && groupsLeft(job, layouts).find((other) => other.parts.includes(id));
  const fronts = group?.parts.flatMap((front) => parts.get(front)?.part ?? []) ?? [];
  const isSet = fronts.length === group?.parts.length && fronts.every((front) => left.has(front));
  const taken = isSet ? fronts : [known.part];
  for (const part of taken) left.set(part, left.get(part)! - 1);
  for (const part of job.goal === "most-value" ? taken : []) {
    const earlier = [...left].find(
      ([{ stack, sequence }, count]) => count > 0 && stack !== null && stack === part.stack && sequence < part.sequence,
    );
    if (earlier) return refuse("stack", passedOver(part, earlier[0]));
  }
  const piece: PlanNode = isSet
    ? setTree(job, group, false, 0, 0)
    : { kind: "part", part: id, rotated: false, x: 0, y: 0, ...known.size };
  return { ok: true, job, before: layouts, layouts, from: null, piece, turned: false };
}
