import { byId, type Job } from "../../core/job.ts";

/** Fields that only say what things are called, or how a plan is shown. */
const FOR_SHOW: ReadonlySet<string> = new Set(["name", "band", "materials", "cutOrder", "stock", "useStock"]);

type Verdict = (key: string, a: unknown, b: unknown) => boolean | undefined;

/** `verdict` may settle a field without looking into it. */
export function equal(a: unknown, b: unknown, verdict?: Verdict): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  const others = new Map<string, unknown>(Object.entries(b));
  const entries = Object.entries(a);
  return (
    entries.length === others.size &&
    entries.every(([key, value]) => verdict?.(key, value, others.get(key)) ?? equal(value, others.get(key), verdict))
  );
}

export function sameJob(a: Job, b: Job): boolean {
  return equal(a, b);
}

/**
 * Whether the jobs differ only in names, in how they are shown and in pins. A proof holds for both, since no bound
 * rests on pins. So does a plan, if it keeps the pins: see `pinFaults`.
 */
export function sameProblem(a: Job, b: Job): boolean {
  if (a === b) return true;
  const [first, second] = [a, b].map((job) => ({
    ...job,
    pins: null,
    parts: job.parts.map((part) => ({ ...part, order: "", cabinet: "", note: "" })),
    grainGroups: job.grainGroups?.map((group) => ({ ...group, id: "" })),
  }));
  return equal(first, second, (key) => FOR_SHOW.has(key) || key === "material" || undefined) && sameGrouping(a, b);
}

/** Whether the same sheets and parts share a material, whatever it is called. */
function sameGrouping(a: Job, b: Job): boolean {
  const [first, second] = [a, b].map(({ sheets, parts }) => {
    const numbers = new Map<string, number>();
    return [...sheets, ...parts].map(({ material }) => {
      if (!numbers.has(material)) numbers.set(material, numbers.size);
      return numbers.get(material);
    });
  });
  return first.every((number, index) => number === second[index]);
}

/** Whether `after` has no plan that `before` lacks: it differs at most in its prices, and in having fewer sheets. */
export function offersNoMore(before: Job, after: Job): boolean {
  const old = byId(before.sheets);
  const twins = after.sheets.flatMap(({ id, quantity }) => {
    const twin = old.get(id);
    return twin && (quantity ?? Infinity) <= (twin.quantity ?? Infinity) ? [{ ...twin, quantity }] : [];
  });
  // Sheets in order are paid for when they are passed over, so one fewer may cost less.
  const narrowed = before.rules.sheetsInOrder ? before : { ...before, sheets: twins };
  const [first, second] = [narrowed, after].map((job) => ({
    ...job,
    sheets: job.sheets.map((sheet) => ({ ...sheet, cost: null })),
    parts: job.parts.map((part) => ({ ...part, value: null })),
  }));
  return sameProblem(first, second);
}
