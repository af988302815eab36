import type { Job } from "../../core/job.ts";

function equal(a: unknown, b: unknown, ignoredKey?: string): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  const others = new Map<string, unknown>(Object.entries(b));
  const entries = Object.entries(a);
  return (
    entries.length === others.size &&
    entries.every(([key, value]) => key === ignoredKey || equal(value, others.get(key), ignoredKey))
  );
}

export function sameJob(a: Job, b: Job): boolean {
  return equal(a, b);
}

/** Whether the jobs differ in names at most, so that a plan and its proof hold for both. */
export function sameProblem(a: Job, b: Job): boolean {
  return equal(a, b, "name");
}
