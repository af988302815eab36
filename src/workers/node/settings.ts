import { availableParallelism } from "node:os";
import { InputError } from "../../core/input-error.ts";
import { msg, type Message } from "../../core/message.ts";
import { MOST_DEFAULT_THREADS } from "../../solvers/runtime/memory.ts";
import type { SolveRequest } from "../solve-request.ts";

/** What the command line and the library let a caller choose. */
export interface Choices {
  readonly method?: string;
  readonly time?: number;
  readonly work?: number;
  readonly threads?: number;
  readonly seed?: number;
}

const DEFAULT_SECONDS = 10;
/** A week, well within the range of a timer. */
const MOST_SECONDS = 604_800;
const MOST_THREADS = 64;

/** Checks the choices and fills in their defaults. In a message, `prefix` goes before a choice's name. */
export function settingsOf(choices: Choices, prefix = ""): Omit<SolveRequest, "job"> {
  const { method = "auto", time = DEFAULT_SECONDS, work, seed = 1 } = choices;
  // A run under a work limit must repeat on any machine, so it does not follow the cores.
  const { threads = work === undefined ? Math.min(availableParallelism(), MOST_DEFAULT_THREADS) : 1 } = choices;
  const requireWhole = (name: string, value: number, least: number, most: number): void => {
    if (Number.isInteger(value) && value >= least && value <= most) return;
    throw new InputError(msg`${prefix}${name} must be a whole number from ${least} to ${most}, not ${shown(value)}`);
  };

  if (choices.time !== undefined && work !== undefined) {
    throw new InputError(msg`Give ${prefix}time or ${prefix}work, not both`);
  }
  if (typeof time !== "number" || !(time > 0 && time <= MOST_SECONDS)) {
    throw new InputError(
      msg`${prefix}time must be more than 0 and at most ${MOST_SECONDS} seconds, not ${shown(time)}`,
    );
  }
  if (work !== undefined) requireWhole("work", work, 1, 1e12);
  requireWhole("threads", threads, 1, MOST_THREADS);
  requireWhole("seed", seed, 0, 2 ** 32 - 1);
  return { method, limit: work === undefined ? { seconds: time } : { work }, threads, seed };
}

function shown(value: unknown): Message | string {
  return typeof value === "string" ? msg`the text "${value}"` : String(value);
}
