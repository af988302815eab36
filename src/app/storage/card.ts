/** What the list shows of a job, so that it need not read every plan. It can be made again from the record. */
export interface Card {
  readonly name: string;
  /** Milliseconds since 1970. */
  readonly savedAt: number;
  /** An example or a new job as it was opened. It outlasts a reload, but is not listed. */
  readonly isUntouched: boolean;
  readonly partTypes: number;
  readonly plan: PlanFigures | null;
  readonly isAtSaw: boolean;
  /** Why nothing is left to cut, of a job that is at the saw. */
  readonly ending?: "all-cut" | "continued";
}

export interface PlanFigures {
  readonly state: "valid" | "stale" | "broken" | "partial";
  readonly sheets: number;
  readonly parts: number;
  readonly yield: number;
  readonly sketch: Sketch | null;
}

/** The first layout, in units. */
export interface Sketch {
  readonly width: number;
  readonly height: number;
  /** The x, y, width and height of its largest parts. */
  readonly parts: readonly (readonly number[])[];
}
