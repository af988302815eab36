import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { withPeakMemory } from "./peak-memory.ts";

interface FileSize {
  readonly width: number;
  readonly height: number;
}

/** One line of a set: a job file, and what is known of it. Only the fields that suites read are listed. */
export interface Entry {
  readonly optimum?: number;
  readonly job: {
    readonly name: string;
    readonly sheets: readonly (FileSize & { readonly defects?: readonly (FileSize & { x: number; y: number })[] })[];
    readonly parts: readonly (FileSize & { readonly value?: number; readonly quantity?: number | null })[];
  };
}

interface Score {
  readonly job: string;
  readonly figure?: number;
  readonly best?: number;
  readonly peer?: number;
  readonly status?: string;
  readonly seconds?: number;
  readonly faults: readonly string[];
}

export interface Row extends Score {
  /** Null if the solve was killed before it could tell. */
  readonly peakBytes: number | null;
}

interface Comparison {
  /** The geometric mean of our figure over the other's. */
  readonly ratio: number;
  readonly ahead: number;
  readonly level: number;
  readonly behind: number;
}

export interface Totals {
  readonly proven: number;
  readonly peerFailed: number;
  readonly best?: Comparison;
  readonly peer?: Comparison;
}

interface Solve {
  readonly method: string;
  readonly time: number;
  /** Whether the peer runs too, when one was given. */
  readonly withPeer?: boolean;
}

interface ScoreTool {
  readSet(file: string): Entry[];
  scoreJob(entry: Entry, options: { method: string; time: number; threads: number; peer: string | undefined }): Score;
  summarise(rows: readonly Score[]): Totals;
}

export interface ScorerOptions {
  readonly folder: string;
  readonly jobs: RegExp;
  readonly every: number;
  readonly peer: string | undefined;
}

export interface Scorer {
  readonly hasPeer: boolean;
  /** The chosen jobs of a set. */
  entries(set: string): readonly Entry[];
  /** Solves each job through the built command line, and has its plan checked by the folder's own checker. */
  score(entries: readonly Entry[], solve: Solve): Row[];
  summarise(rows: readonly Row[]): Totals;
}

const THREADS = 2;

export async function loadScorer({ folder, jobs, every, peer }: ScorerOptions): Promise<Scorer> {
  const fileAt = (path: string): string => {
    if (!existsSync(join(folder, path))) throw new Error(`${folder} has no ${path}.`);
    return resolve(folder, path);
  };
  const tool = (await import(/* @vite-ignore */ pathToFileURL(fileAt("tools/score.mjs")).href)) as ScoreTool;
  return {
    hasPeer: peer !== undefined,
    summarise: (rows) => tool.summarise(rows),
    entries(set) {
      const named = tool.readSet(fileAt(`data/${set}.jsonl`)).filter(({ job }) => jobs.test(job.name));
      return named.filter((_, index) => index % every === 0);
    },
    score: (entries, { method, time, withPeer }) =>
      entries.map((entry) => {
        const options = { method, time, threads: THREADS, peer: withPeer ? peer : undefined };
        const { result, peakBytes } = withPeakMemory(() => tool.scoreJob(entry, options));
        const outcome = [result.figure, result.status, result.seconds?.toFixed(3), ...result.faults.slice(0, 3)];
        console.error(["  " + result.job, method, ...outcome].join("\t"));
        return { ...result, peakBytes };
      }),
  };
}
