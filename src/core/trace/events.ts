import type { BinsEvent } from "./bin-events.ts";

/** Something that a method did, as plain data in the job's own lengths. */
export type TraceEvent = BinsEvent;

/** Listens to a search, and never steers it. */
export interface Tracer {
  /** Counts one event of this kind. True if there is room for it, and only then is it worth building. */
  wants(kind: TraceEvent["kind"]): boolean;
  record(event: TraceEvent): void;
}
