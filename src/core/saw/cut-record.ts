/** A part that has come off, by the pass that made it. That holds on every plan that begins alike, in any unit. */
export interface CutPart {
  readonly pass: number;
  readonly side: "comesOff" | "rest";
}

/** The job that took over what was left. */
export interface Continuation {
  readonly restId: string;
  readonly name: string;
}

/**
 * One thing that the operator has said. `sheet` is the id of a real sheet, and `done` counts its passes. A correction
 * names the count that its maker saw, so it takes back no cut that another tab has ticked off since.
 */
export type CutFact =
  | { readonly kind: "cut"; readonly sheet: string; readonly done: number; readonly isLast: boolean }
  | { readonly kind: "untick"; readonly sheet: string; readonly done: number; readonly seen: number }
  | { readonly kind: "start-over"; readonly sheet: string; readonly seen: number }
  | ({ readonly kind: "spoil" | "unspoil"; readonly sheet: string } & CutPart)
  | ({ readonly kind: "continue" } & Continuation)
  | { readonly kind: "resume" };

export type CutEntry = CutFact & { readonly id: string };

/** What the entries say of one real sheet. */
export interface SheetFacts {
  readonly id: string;
  readonly done: number;
  /** Its last cut was ticked off, so its offcuts have left the saw. */
  readonly isClosed: boolean;
  /** It was cut before a start over, and so belongs to no plan. */
  readonly isAbandoned: boolean;
  readonly spoiled: readonly CutPart[];
}

export function isSameCutPart(a: CutPart, b: CutPart): boolean {
  return a.pass === b.pass && a.side === b.side;
}

/** Every sheet that the entries name. The last was worked on last. */
export function sheetFactsOf(entries: readonly CutEntry[]): ReadonlyMap<string, SheetFacts> {
  const sheets = new Map<string, SheetFacts>();
  for (const entry of entries) {
    if (!("sheet" in entry)) continue;
    const id = entry.sheet;
    const before = sheets.get(id) ?? { id, done: 0, isClosed: false, isAbandoned: false, spoiled: [] };
    const after = factsAfter(before, entry);
    if (after.done !== before.done) sheets.delete(id);
    sheets.set(id, after);
  }
  return sheets;
}

function factsAfter(sheet: SheetFacts, fact: Extract<CutFact, { sheet: string }>): SheetFacts {
  const { done, spoiled } = sheet;
  switch (fact.kind) {
    case "cut":
      return fact.done > done ? { ...sheet, done: fact.done, isClosed: fact.isLast, isAbandoned: false } : sheet;
    case "untick":
      if (done > fact.seen || done <= fact.done) return sheet;
      return { ...sheet, done: fact.done, isClosed: false, spoiled: spoiled.filter(({ pass }) => pass < fact.done) };
    case "start-over":
      return { ...sheet, isAbandoned: done <= fact.seen };
    default: {
      const others = spoiled.filter((part) => !isSameCutPart(part, fact));
      return { ...sheet, spoiled: fact.kind === "spoil" ? [...others, { pass: fact.pass, side: fact.side }] : others };
    }
  }
}

/** The sheets that the plan at the saw must keep. */
export function begunIn(entries: readonly CutEntry[]): SheetFacts[] {
  return [...sheetFactsOf(entries).values()].filter(({ done, isAbandoned }) => done > 0 && !isAbandoned);
}

/** Null again once the operator has gone back to this job's own plan. */
export function continuationIn(entries: readonly CutEntry[]): Continuation | null {
  const last = entries.findLast(({ kind }) => kind !== "spoil" && kind !== "unspoil");
  return last?.kind === "continue" ? last : null;
}
