import type { Job } from "../core/job.ts";
import type { Measures } from "../core/measures.ts";
import type { Message } from "../core/message.ts";
import type { Layout } from "../core/plan.ts";
import type { Tracer } from "../core/trace/events.ts";
import type { Features } from "./model/features.ts";
import type { Budget } from "./runtime/budget.ts";
import type { MethodOption, MethodOptions } from "./options.ts";

/** Layouts that have passed the checker. */
export interface Candidate {
  readonly layouts: readonly Layout[];
  readonly measures: Measures;
}

/** What is proven of every valid plan. Never taken from a rounded or narrowed problem. */
export interface Proof {
  /** A limit on the value (from above) or the cost (from below). */
  readonly bound?: number;
  /** The least waste of any plan whose cost is `bound`. Only `"last-strip"` jobs need it. */
  readonly leastWaste?: number;
  /** Set where no plan holds the whole order: what the fullest holds. The two above are then about such plans. */
  readonly fullest?: Pick<Measures, "value" | "parts">;
}

/** One lane's view of a solve. Each thread runs one lane of the same search. */
export interface SearchContext {
  readonly job: Job;
  readonly seed: number;
  /** From 0. A search with no use for more threads returns at once on the other lanes. */
  readonly lane: number;
  readonly lanes: number;
  readonly budget: Budget;
  /** Only there while someone watches the method. */
  readonly trace?: Tracer;
  /** The best plan from any lane or from an earlier solve. */
  best(): Candidate | null;
  /** Marks the offcuts, checks the layouts, and keeps them if they beat the best. Throws if they break a rule. */
  offer(layouts: readonly Layout[]): void;
  prove(proof: Proof): void;
  /** Whether the best plan meets what all lanes have proven. The solve then ends when lane 0 returns. */
  isOptimal(): boolean;
  /** Passes plain data to the other lanes, which see it after their next pause. */
  share(note: unknown): void;
  /** Takes what the other lanes have shared since the last call. */
  received(): unknown[];
}

/** A step that yields whenever its budget asks for a pause. It is stopped by not being resumed. */
export type Pausable<Result = void> = Generator<void, Result, void>;

export type Search = (context: SearchContext) => Pausable;

export interface ModelSize {
  readonly sheets: number;
  /** The innermost virtual bins, on all those sheets. */
  readonly bins: number;
  readonly variables: number;
  /** How many of the variables are 0 or 1. */
  readonly binaries: number;
  readonly constraints: number;
  readonly nonzeros: number;
}

/** A mixed-integer model that has been counted, and not yet built. */
export interface Model {
  readonly size: ModelSize;
  /** Builds it, as the text of an LP file. */
  toLp(): string;
}

export interface Method {
  readonly name: string;
  readonly title: Message;
  /** One sentence for a menu or the help text. */
  readonly description: Message;
  /** Which jobs it takes, and why not the others. */
  readonly features: Features;
  /** The code loads on first use, so that the table stays light enough for the page. */
  load(job: Job, options?: MethodOptions): Promise<Search>;
  readonly options?: readonly MethodOption[];
  /** Its search cannot pause for long stretches. It runs as one lane in a worker, and its plans leave at once. */
  readonly isBlocking?: boolean;
  /** The model that the method solves, or its first. Rejects with an InputError if that is too large to build. */
  model?(job: Job, options: MethodOptions): Promise<Model>;
}
