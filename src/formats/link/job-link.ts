import { endOf, sliceOf, startOf, type Direction, type Rect } from "../../core/geometry.ts";
import { InputError } from "../../core/input-error.ts";
import type { Job } from "../../core/job.ts";
import { toLength, toUnits, type Length } from "../../core/length.ts";
import { msg } from "../../core/message.ts";
import type { Layout, Plan, PlanNode } from "../../core/plan.ts";
import { jobFromJson, jobToJson } from "../job-file.ts";
import { isObject } from "../json.ts";
import { planFromJson, planToRecord } from "../plan-file.ts";
import { fromNode } from "../tree-entries.ts";
import { damaged, readFragment, writeFragment } from "./fragment.ts";

/** The plan is not yet checked. */
export interface Linked {
  readonly job: Job;
  readonly plan: Plan | null;
}

/** Null if the job is too large for a link. */
export function writeLink({ job, plan }: Linked): Promise<string | null> {
  const packed = plan && { ...planToRecord({ ...plan, layouts: [] }), layouts: packLayouts(job, plan.layouts) };
  return writeFragment("job", { job: jobToJson(job), plan: packed });
}

/** Throws an `InputError` that says what is wrong with the link. */
export async function readLink(fragment: string): Promise<Linked> {
  const content = await readFragment("job", fragment);
  const job = jobFromJson(content.job);
  const { plan = null } = content;
  if (plan === null) return { job, plan };
  if (!isObject(plan)) throw damaged();
  return { job, plan: planFromJson({ ...plan, layouts: unpackLayouts(job, plan.layouts) }) };
}

export function packLayouts(job: Job, layouts: readonly Layout[]): object[] {
  return layouts.map((layout) => ({ ...layout, root: packTree(layout.root, job.rules.kerf) }));
}

/** Gives layouts in the form of the plan file, whose reader checks them. */
export function unpackLayouts(job: Job, packed: unknown): object[] {
  if (!Array.isArray(packed) || !packed.every(isObject)) throw damaged();
  return packed.map((layout) => ({ ...layout, root: fromNode(unpackTree(layout.root, job.rules.kerf)) }));
}

/**
 * A node as its tag, then how its x, y, width and height differ from what its place in the tree implies, then its
 * children. Equal strips become equal text, wherever they lie, and so compress to almost nothing.
 */
type PackedNode = [tag: string, x: number, y: number, width: number, height: number, ...children: PackedNode[]];

const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

/** A child starts one kerf past the one before it, and spans its parent the other way. */
function implied(parent: Rect, direction: Direction, before: Rect | null, kerf: Length): Rect {
  const start = before ? endOf(before, direction) + kerf : startOf(parent, direction);
  return sliceOf(parent, direction, start, start);
}

function tagOf(node: PlanNode): string {
  if (node.kind === "part") return (node.rotated ? "r" : "p") + node.part;
  return (node.kind === "cut" ? node.direction : node.kind)[0];
}

function packTree(node: PlanNode, kerf: Length, base: Rect = NOWHERE): PackedNode {
  const off = (key: keyof Rect): number => toUnits(node[key] - base[key]);
  const children =
    node.kind === "cut"
      ? node.children.map((child, index, all) =>
          packTree(child, kerf, implied(node, node.direction, all[index - 1] ?? null, kerf)),
        )
      : [];
  return [tagOf(node), off("x"), off("y"), off("width"), off("height"), ...children];
}

function unpackTree(packed: unknown, kerf: Length, base: Rect = NOWHERE): PlanNode {
  const [tag, ...rest]: unknown[] = Array.isArray(packed) ? packed : [];
  const offsets = rest.slice(0, 4).filter((each) => typeof each === "number");
  if (typeof tag !== "string" || !/^([vhwo]$|[pr])/.test(tag) || offsets.length < 4) {
    throw new InputError(msg`A piece of the link's plan is damaged`);
  }
  const [x, y, width, height] = [base.x, base.y, base.width, base.height].map((at, i) => at + toLength(offsets[i]));
  const rect = { x, y, width, height };
  if (tag === "w" || tag === "o") return { kind: tag === "w" ? "waste" : "offcut", ...rect };
  if (tag !== "v" && tag !== "h") return { kind: "part", part: tag.slice(1), rotated: tag[0] === "r", ...rect };
  const direction = tag === "v" ? "vertical" : "horizontal";
  let before: Rect | null = null;
  const children = rest
    .slice(4)
    .map((each) => (before = unpackTree(each, kerf, implied(rect, direction, before, kerf))));
  return { kind: "cut", direction, ...rect, children };
}
