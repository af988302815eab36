import type { EventKind, TraceEntry, TraceEvent, Tracer } from "../../core/trace/events.ts";

/** Used up by whichever runs out first. Size is counted in characters of JSON. */
export interface Room {
  events: number;
  size: number;
}

export interface Caps {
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
