import { partLabel, type Job, type Part } from "../job.ts";
import { msg, type Message } from "../message.ts";
import type { NodePath } from "../plan.ts";
import type { Fault } from "./fault.ts";

/** Follows the parts as they come off, and checks that each stack rises. */
export class StackCheck {
  private readonly latest = new Map<string, Part>();
  private readonly firstInLayout = new Map<string, Part>();
  private readonly faults: Fault[];

  constructor(faults: Fault[]) {
    this.faults = faults;
  }

  take(part: Part, layout: number, path: NodePath): void {
    if (part.stack === null) return;
    const before = this.latest.get(part.stack);
    if (before && part.sequence < before.sequence) {
      this.faults.push({ rule: "stack", message: outOfOrder(part, before, part.stack), layout, path: [...path] });
    }
    this.latest.set(part.stack, part);
    if (!this.firstInLayout.has(part.stack)) this.firstInLayout.set(part.stack, part);
  }

  endLayout(layout: number, count: number): void {
    if (this.firstInLayout.size === 0) return;
    for (const [stack, first] of this.firstInLayout) {
      const last = this.latest.get(stack)!;
      if (count > 1 && first.sequence < last.sequence) {
        this.faults.push({
          rule: "stack",
          message: msg`${outOfOrder(first, last, stack)} when the layout repeats`,
          layout,
        });
      }
    }
    this.firstInLayout.clear();
  }

  /** Under most-value, a part needs every copy of those before it. `made` follows the job's list. */
  checkNonePassedOver(job: Job, made: ArrayLike<number>): void {
    if (job.goal !== "most-value" || this.latest.size === 0) return;
    job.parts.forEach((part, index) => {
      if (part.stack === null) return;
      const last = this.latest.get(part.stack);
      if (!last || part.sequence >= last.sequence || made[index] >= (part.quantity ?? Infinity)) return;
      this.faults.push({ rule: "stack", message: passedOver(last, part) });
    });
  }
}

function outOfOrder(early: Part, late: Part, stack: string): Message {
  return msg`Part "${partLabel(early)}" is before "${partLabel(late)}" in stack "${stack}", but comes off after it`;
}

export function passedOver(part: Part, earlier: Part): Message {
  return msg`Part "${partLabel(part)}" needs every copy of "${partLabel(earlier)}" before it in stack "${part.stack!}"`;
}
