import type { Job } from "../../core/job.ts";
import type { Layout } from "../../core/plan.ts";
import type { Trace, EventKind, TraceEntry, TraceEvent, Tracer } from "../../core/trace/events.ts";
import { Lane } from "../runtime/lane.ts";
import { STEPS_PER_WORK, type Limit } from "../runtime/budget.ts";
import type { MethodOptions } from "../options.ts";
import { methodFor } from "../solve.ts";

/** Used up by whichever runs out first. Size is counted in characters of JSON. */
interface Room {
  events: number;
  size: number;
}

interface Caps {
  /** For every event from the start of the run, with no gap. */
  readonly opening: Readonly<Room>;
  /** After that, for each kind of event, so that common kinds cannot crowd out rare ones. */
  readonly eachKind: Readonly<Room>;
  readonly eachKindOfLandmark: Readonly<Room>;
}

export const CAPS: Caps = {
  opening: { events: 1000, size: 4e6 },
  eachKind: { events: 10, size: 3e5 },
  eachKindOfLandmark: { events: 100, size: 1e6 },
};

const isLeft = ({ events, size }: Room): boolean => events > 0 && size > 0;

/** Keeps the opening of a run whole, and samples of the rest. */
export class Recorder implements Tracer {
  readonly entries: TraceEntry[] = [];
  eventCount = 0;
  private readonly caps: Caps;
  private readonly opening: Room;
  private readonly ordinary: Partial<Record<EventKind, Room>> = {};
  private readonly landmarks: Partial<Record<EventKind, Room>> = {};
  /** Where the event last asked about goes. */
  private room: Room;
  private lastRecorded = 0;

  constructor(caps = CAPS) {
    this.caps = caps;
    this.room = this.opening = { ...caps.opening };
  }

  wants(kind: EventKind, isLandmark = false): boolean {
    this.eventCount++;
    if (isLeft(this.opening)) return true;
    this.room = isLandmark
      ? (this.landmarks[kind] ??= { ...this.caps.eachKindOfLandmark })
      : (this.ordinary[kind] ??= { ...this.caps.eachKind });
    return isLeft(this.room);
  }

  record(event: TraceEvent): void {
    this.room.events--;
    this.room.size -= JSON.stringify(event).length;
    this.entries.push({ event, skipped: this.eventCount - this.lastRecorded - 1 });
    this.lastRecorded = this.eventCount;
  }
}

export interface TraceRequest {
  readonly job: Job;
  readonly method: string;
  readonly options?: MethodOptions;
  readonly seed: number;
  readonly limit: Limit;
}

/** Runs the method as a solve on one thread does, and listens. */
export async function recordTrace(request: TraceRequest, recorder = new Recorder()): Promise<Trace> {
  const { job, method, options = {}, limit } = request;
  const entry = methodFor(job, method);
  // Counting a model refuses one that is too large.
  await entry.model?.(job, options);
  const search = await entry.load(job, options);
  const started = Date.now();
  const elapsedMs = (): number => Date.now() - started;
  const setup = { ...request, lane: 0, lanes: 1 };
  const lane = new Lane(setup, (context) => search({ ...context, trace: recorder }), elapsedMs);
  let layouts: readonly Layout[] = [];
  for (;;) {
    const { candidate, done, steps } = lane.advance();
    layouts = candidate?.layouts ?? layouts;
    const isSpent = "work" in limit ? steps >= limit.work * STEPS_PER_WORK : elapsedMs() >= limit.seconds * 1000;
    if (done || isSpent) {
      return { method, entries: recorder.entries, eventCount: recorder.eventCount, isFinished: !isSpent, layouts };
    }
  }
}
