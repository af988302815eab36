import type { Message } from "../core/message.ts";
import type { LaneReport, LaneSetup, News } from "../solvers/runtime/lane.ts";

export type ToLane =
  /** `startedAt` is when the solve began, by `Date.now()`, the one clock that threads share. */
  | { readonly type: "start"; readonly setup: LaneSetup; readonly startedAt: number; readonly news: News }
  | { readonly type: "news"; readonly news: News }
  /** Under a work limit lanes run one slice per `resume`, so that news reaches them at repeatable moments. */
  | { readonly type: "resume" };

/** Asks a browser worker to leave its core to the page for a while. */
export interface Rest {
  readonly type: "rest";
  readonly ms: number;
}

export type FromLane =
  | { readonly type: "report"; readonly report: LaneReport }
  /** From the middle of a blocking method's slice. It ends no round. */
  | { readonly type: "plan"; readonly report: LaneReport }
  | { readonly type: "failure"; readonly message: Message };

export interface LaneLink {
  send(message: ToLane): void;
  /** Ends the lane at once. Nothing is heard from it afterwards. */
  close(): void;
}

/** What the pool needs of the browser or of Node. */
export interface Platform {
  /** A lane that blocks must not share the pool's thread. */
  open(lane: number, onMessage: (message: FromLane) => void, isBlocking?: boolean): LaneLink;
  /** How long lane 0 runs alone, so that a short solve starts no threads. */
  readonly headStartMs: number;
}
