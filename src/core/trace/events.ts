import type { Layout } from "../plan.ts";
import type { BinsEvent } from "./bin-events.ts";
import type { CallEvent, SetsEvent } from "./recursion-events.ts";
import type { RoundEvent, StripEvent } from "./strip-events.ts";

/** Something that a method did, as plain data in the job's own lengths. */
export type TraceEvent = SetsEvent | CallEvent | StripEvent | RoundEvent | BinsEvent;
export type EventKind = TraceEvent["kind"];

/** Listens to a search, and never steers it. */
export interface Tracer {
  /**
   * Counts one event of this kind. True if there is room for it, and only then is it worth building.
   * Landmarks outline the whole run, and have room of their own.
   */
  wants(kind: EventKind, isLandmark?: boolean): boolean;
  record(event: TraceEvent): void;
}

export interface TraceEntry {
  readonly event: TraceEvent;
  /** The events just before this one that found no room. */
  readonly skipped: number;
}

export interface Trace {
  readonly method: string;
  readonly entries: readonly TraceEntry[];
  /** All that happened, recorded or not. */
  readonly eventCount: number;
  /** False if the limit stopped the method. */
  readonly isFinished: boolean;
  /** The run's best plan, which has passed the checker. */
  readonly layouts: readonly Layout[];
}
