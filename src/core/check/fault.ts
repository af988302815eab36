import { msg, type Message } from "../message.ts";
import type { NodePath } from "../plan.ts";
import type { RuleFault } from "../rules/table.ts";

export type RuleName =
  // One sheet's tree
  | "root"
  | "empty-piece"
  | "direction"
  | "span"
  | "kerf"
  | "depth"
  | RuleFault
  | "unknown-part"
  | "part-size"
  | "rotation"
  | "material"
  | "defect"
  | "cut-through-defect"
  | "offcut"
  // The layouts together
  | "unknown-sheet"
  | "count"
  | "sheet-quantity"
  | "sheet-order"
  | "part-quantity"
  | "stack"
  | "pin"
  | "grain"
  // What a plan says of itself
  | "unplaced"
  | "status"
  | "summary"
  | "bound";

export interface Fault {
  readonly rule: RuleName;
  /** In plain words and the job's unit. It does not name the layout. */
  readonly message: Message;
  /** The index of the layout at fault. */
  readonly layout?: number;
  /** Leads to the node at fault. */
  readonly path?: NodePath;
}

/** The message, after the number of its layout. */
export function faultText(fault: Fault): Message {
  return fault.layout === undefined ? fault.message : msg`Layout ${fault.layout + 1}: ${fault.message}`;
}
