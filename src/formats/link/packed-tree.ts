import type { Direction, Rect } from "../../core/geometry.ts";
import { InputError } from "../../core/input-error.ts";
import { toLength, toUnits, type Length } from "../../core/length.ts";
import { msg } from "../../core/message.ts";
import type { PlanNode } from "../../core/plan.ts";

/**
 * A node as its tag, then how its x, y, width and height differ from what its place in the tree implies, then its
 * children. Equal strips become equal text, wherever they lie, and so compress to almost nothing.
 */
type PackedNode = [tag: string, x: number, y: number, width: number, height: number, ...children: PackedNode[]];

const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

/** A child starts one kerf past the one before it, and spans its parent the other way. */
function implied(parent: Rect, direction: Direction, before: Rect | null, kerf: Length): Rect {
  const { x, y, width, height } = parent;
  return direction === "vertical"
    ? { x: before ? before.x + before.width + kerf : x, y, width: 0, height }
    : { x, y: before ? before.y + before.height + kerf : y, width, height: 0 };
}

function tagOf(node: PlanNode): string {
  if (node.kind === "part") return (node.rotated ? "r" : "p") + node.part;
  return (node.kind === "cut" ? node.direction : node.kind)[0];
}

export function packTree(node: PlanNode, kerf: Length, base: Rect = NOWHERE): PackedNode {
  const off = (key: keyof Rect): number => toUnits(node[key] - base[key]);
  const children =
    node.kind === "cut"
      ? node.children.map((child, index, all) =>
          packTree(child, kerf, implied(node, node.direction, all[index - 1] ?? null, kerf)),
        )
      : [];
  return [tagOf(node), off("x"), off("y"), off("width"), off("height"), ...children];
}

/** Gives a node in the form of the plan file, whose reader checks it. */
export function unpackTree(packed: unknown, kerf: Length): object {
  return unpack(packed, kerf, NOWHERE).entry;
}

function unpack(packed: unknown, kerf: Length, base: Rect): { readonly rect: Rect; readonly entry: object } {
  const [tag, ...rest]: unknown[] = Array.isArray(packed) ? packed : [];
  const offsets = rest.slice(0, 4).filter((each) => typeof each === "number");
  if (typeof tag !== "string" || !/^([vhwo]$|[pr])/.test(tag) || offsets.length < 4) {
    throw new InputError(msg`A piece of the link's plan is damaged`);
  }
  const [x, y, width, height] = [base.x, base.y, base.width, base.height].map((at, i) => at + toLength(offsets[i]));
  const rect = { x, y, width, height };
  const place = { x: toUnits(x), y: toUnits(y), width: toUnits(width), height: toUnits(height) };
  if (tag === "w" || tag === "o") return { rect, entry: { kind: tag === "w" ? "waste" : "offcut", ...place } };
  if (tag !== "v" && tag !== "h") {
    return { rect, entry: { kind: "part", part: tag.slice(1), rotated: tag[0] === "r", ...place } };
  }
  const direction = tag === "v" ? "vertical" : "horizontal";
  let before: Rect | null = null;
  const children = rest.slice(4).map((each) => {
    const child = unpack(each, kerf, implied(rect, direction, before, kerf));
    before = child.rect;
    return child.entry;
  });
  return { rect, entry: { kind: "cut", direction, ...place, children } };
}
