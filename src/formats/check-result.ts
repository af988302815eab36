import type { Fault } from "../core/check/fault.ts";
import { english } from "../core/message.ts";

export interface FaultEntry extends Omit<Fault, "message"> {
  /** In plain English and the job's unit. It does not name the layout. */
  readonly message: string;
}

/** As the command line and the library give it. */
export interface CheckResult {
  readonly valid: boolean;
  readonly faults: readonly FaultEntry[];
}

export function checkResult(faults: readonly Fault[]): CheckResult {
  return { valid: faults.length === 0, faults: faults.map((fault) => ({ ...fault, message: english(fault.message) })) };
}
