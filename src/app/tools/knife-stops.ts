import { walk } from "../../core/cut-tree/tree.ts";
import { endOf, extentOf, overlaps, startOf, type Direction, type Rect } from "../../core/geometry.ts";
import { cutSize, partLabel, type Defect, type Part } from "../../core/job.ts";
import type { Length } from "../../core/length.ts";
import { msg, type Message } from "../../core/message.ts";
import type { PlanNode } from "../../core/plan.ts";

/** A place that pulls the knife. */
export interface Stop {
  /** The size of what comes off at the left or the bottom. */
  readonly position: Length;
  readonly why: Message;
}

export interface Surroundings {
  readonly root: PlanNode;
  readonly kerf: Length;
  readonly defects: readonly Defect[];
  /** Those of the sheet's material. An earlier one names a stop that several share. */
  readonly parts: readonly Part[];
}

/** In rising order. Where two fall together, a part's size wins over a cut, and a cut over a defect. */
export function stopsIn(leftover: Rect, direction: Direction, { root, kerf, defects, parts }: Surroundings): Stop[] {
  const [start, extent] = [startOf(leftover, direction), extentOf(leftover, direction)];
  const stops = new Map<Length, Message>();
  const add = (position: Length, why: Message): void => {
    if (position > 0 && position < extent && !stops.has(position)) stops.set(position, why);
  };
  const sizes = parts.flatMap((part) => {
    const size = cutSize(part);
    const ways = part.rotate ? [size, { width: size.height, height: size.width }] : [size];
    return ways
      .filter(({ width, height }) => width <= leftover.width && height <= leftover.height)
      .map((way) => ({ size: extentOf(way, direction), name: partLabel(part) }));
  });
  for (const { size, name } of sizes) add(size, msg`Fits ${name}`);
  for (const { size, name } of sizes) if (size + kerf < extent) add(extent - kerf - size, msg`Leaves ${name}`);
  walk(root, (node) => {
    if (node.kind !== "cut" || node.direction !== direction) return;
    for (const child of node.children.slice(0, -1)) add(endOf(child, direction) - start, msg`In line with a cut`);
  });
  for (const defect of defects.filter((each) => overlaps(each, leftover))) {
    add(startOf(defect, direction) - kerf - start, msg`Before the defect`);
    add(endOf(defect, direction) - start, msg`After the defect`);
  }
  return [...stops].map(([position, why]) => ({ position, why })).toSorted((a, b) => a.position - b.position);
}
