import type { Baseline } from "./baseline.ts";
import type { Scorer } from "./scorer.ts";

export interface Result {
  readonly name: string;
  readonly figure: string;
  /** The target with its baseline, or what a reported figure is to be read against. */
  readonly target: string;
  /** Null for a figure that is only reported, or whose baseline was not given. */
  readonly holds: boolean | null;
}

export interface Bench {
  /** Throws if no data folder was given. */
  scorer(): Promise<Scorer>;
  readonly baseline: Baseline | null;
}

export interface Suite {
  /** What `--only` calls it. */
  readonly name: string;
  run(bench: Bench): Promise<readonly Result[]>;
}
