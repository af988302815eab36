import type { Size } from "../geometry.ts";
import { groupsLeft } from "../grain-sets.ts";
import { groupsWithin, withGroups } from "../grain.ts";
import { indexOf } from "../job-index.ts";
import { cutSize, type Job, type Part, type Rules } from "../job.ts";
import { withoutOffcuts } from "../offcuts.ts";
import { visitNodes, type CutNode, type Layout, type NodePath, type PlanNode } from "../plan.ts";
import { remainderOf } from "../remainder.ts";
import { nodeAt, parentAt } from "../cut-tree/tree.ts";
import { withPins } from "./match.ts";

/**
 * What the layouts leave to cut, with no pins, as far as the stacks let it come off at one place:
 * at `node` of the layout `index`, or before that layout.
 */
export function restAt(job: Job, layouts: readonly Layout[], index: number, node?: PlanNode): Job {
  const rest = withPins(remainderOf(job, layouts), []);
  const [floors, ceilings] = [new Map<string | null, number>(), new Map<string | null, number>()];
  if (rest.parts.some(({ stack }) => stack !== null)) {
    layouts.forEach(({ root }, at) => {
      let isAfter = at > index || (at === index && !node);
      visitNodes(root, (each) => {
        isAfter ||= at === index && each === node;
        const part = each.kind === "part" && indexOf(job).parts.get(each.part)?.part;
        if (!part || part.stack === null) return;
        if (!isAfter) floors.set(part.stack, part.sequence);
        else if (!ceilings.has(part.stack)) ceilings.set(part.stack, part.sequence);
      });
    });
  }
  const parts = rest.parts.filter(
    ({ stack, sequence }) =>
      sequence >= (floors.get(stack) ?? -Infinity) && sequence <= (ceilings.get(stack) ?? Infinity),
  );
  return withParts(job.grainGroups ? withGroups(rest, groupsLeft(job, layouts)) : rest, parts);
}

/** With the grain groups that these parts still make up. */
export function withParts(job: Job, parts: readonly Part[]): Job {
  return withGroups({ ...job, parts }, groupsWithin(job.grainGroups ?? [], parts));
}

/**
 * One leftover as a job for the most value, with the parts that are still to cut and the levels of cuts that are
 * left. Its sheet is trimmed down to the leftover, so its plan is in the sheet's coordinates. Null if no part fits.
 */
export function leftoverJob(job: Job, layouts: readonly Layout[], index: number, path: NodePath): Job | null {
  const { root, sheet: id } = layouts[index];
  const { sheet } = indexOf(job).sheets.get(id)!;
  const parent = parentAt(root, path);
  const leftover = nodeAt(root, path)!;
  const isExtra = path.length > (job.rules.stages ?? Infinity);
  if (isExtra && job.rules.extraCut !== "split") return null;

  const takes = ({ width, height }: Size): boolean =>
    isExtra
      ? width === leftover.width && height === leftover.height
      : width <= leftover.width && height <= leftover.height;
  const fits = (part: Part): boolean => {
    const { width, height } = cutSize(part);
    return takes({ width, height }) || (part.rotate && takes({ width: height, height: width }));
  };
  const rest = restAt(job, layouts, index, leftover);
  // A part that does not fit still holds up its stack, or its grain group.
  const grouped = new Set(rest.grainGroups?.flatMap(({ parts }) => parts));
  const parts = rest.parts.filter(
    (part) => part.material === sheet.material && (fits(part) || part.stack !== null || grouped.has(part.id)),
  );
  if (!parts.some(fits)) return null;
  const { x: left, y: bottom, width, height } = leftover;
  const trim = { left, bottom, right: sheet.width - left - width, top: sheet.height - bottom - height };
  return {
    ...withParts(rest, parts),
    goal: "most-value",
    sheets: [{ ...sheet, quantity: 1, trim }],
    rules: parent ? rulesBelow(job.rules, parent, path.length) : job.rules,
  };
}

/** The filling's first cuts run like its parent's, and join them at their level. */
function rulesBelow(rules: Rules, parent: CutNode, level: number): Rules {
  const stages = rules.stages === null ? null : rules.stages - level + 1;
  const sizes = level === 1 ? rules : { minStrip: level === 2 ? rules.minSecond : 0, maxStrip: null, minSecond: 0 };
  const { minStrip, maxStrip, minSecond } = sizes;
  const isFree = stages === null && minStrip === 0 && maxStrip === null && minSecond === 0;
  return {
    ...rules,
    ...{ minStrip, maxStrip, minSecond },
    ...(stages === null || stages > 0 ? { stages } : { stages: 1, extraCut: "none" }),
    firstCut: isFree && (level > 1 || rules.offcuts !== "last-strip") ? "any" : parent.direction,
    offcuts: rules.offcuts === "last-strip" && level > 1 ? null : rules.offcuts,
  };
}

/** The tree with a plan of `leftoverJob` in the leftover's place. It is still to be checked. */
export function grafted(root: PlanNode, path: NodePath, filling: PlanNode): PlanNode {
  if (path.length === 0 || root.kind !== "cut") return withoutOffcuts(filling);
  const child = grafted(root.children[path[0]], path.slice(1), filling);
  const pieces = child.kind === "cut" && child.direction === root.direction ? child.children : [child];
  return { ...root, children: root.children.toSpliced(path[0], 1, ...pieces) };
}
