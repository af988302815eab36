import { partsIn } from "../../core/cut-tree/tree.ts";
import { areaOf } from "../../core/geometry.ts";
import { byId, type Job } from "../../core/job.ts";
import type { Layout } from "../../core/plan.ts";
import type { Pausable, Search, SearchContext } from "../method.ts";
import { withoutLastStrip } from "../../core/offcuts.ts";
import type { Random } from "../shared/random.ts";
import { aside } from "../runtime/sub-search.ts";
import { remainderOf } from "../../core/remainder.ts";

interface Filled {
  readonly layout: Layout;
  readonly parts: number;
  /** The share of the sheet that no part covers. */
  readonly loss: number;
}

/**
 * Plans a few sheets of a plan again, as a job of their own: the emptiest one, and some that waste much.
 * Each success moves parts off the emptiest sheet, until it is not needed.
 */
export class Windows {
  private readonly context: SearchContext;
  private readonly random: Random;
  /** May be ahead of the best plan in a way that the job does not count: by the room left on its last sheet. */
  private current: readonly Layout[] = [];
  private seen: readonly Layout[] | undefined;

  constructor(context: SearchContext, random: Random) {
    this.context = context;
    this.random = random;
  }

  *improve(parts: number, seconds: number, search: Search): Pausable {
    const { context } = this;
    const best = context.best();
    if (best && best.layouts !== this.seen) this.current = best.layouts;
    const { chosen, kept } = this.split(parts);
    context.budget.spend(100 * (best?.measures.parts ?? 0));
    const { goal, rules } = context.job;
    const job: Job = {
      ...remainderOf(context.job, kept),
      rules: { ...rules, offcuts: goal === "least-stock" ? "last-strip" : null },
    };
    let found: readonly Layout[] = chosen;
    const seed = this.random.below(2 ** 30);
    yield* aside(
      { ...context, seed },
      { job, seconds, search, start: chosen, onBetter: (layouts) => (found = layouts) },
    );
    const isStale = context.best() !== best;
    if (found !== chosen) {
      this.current = [...kept, ...found];
      context.offer(this.current);
    }
    this.seen = isStale ? undefined : context.best()?.layouts;
  }

  private split(parts: number): { chosen: Layout[]; kept: Layout[] } {
    const sheets = byId(this.context.job.sheets);
    const filled = this.current.map((layout): Filled => {
      const inside = partsIn(layout.root);
      const loss = 1 - inside.reduce((sum, part) => sum + areaOf(part), 0) / areaOf(sheets.get(layout.sheet)!);
      return { layout: withoutLastStrip(layout), parts: inside.length, loss };
    });
    const emptiest = Math.max(...filled.map(({ loss }) => loss));
    const isLast = (index: number): boolean =>
      this.context.job.rules.offcuts === "last-strip" && index === filled.length - 1;
    const ranked = filled
      .map((each, index) => ({
        ...each,
        rank: isLast(index)
          ? 3
          : each.loss === emptiest
            ? 1 + this.random.fraction()
            : each.loss * this.random.fraction() * this.random.fraction(),
      }))
      .sort((a, b) => b.rank - a.rank);
    const chosen: Layout[] = [];
    const kept: Layout[] = [];
    let wanted = parts;
    for (const { layout, parts: each } of ranked) {
      const isTaken = wanted > 0 || chosen.length < 2;
      const count = isTaken ? 1 + this.random.below(Math.min(2, layout.count)) : 0;
      wanted -= count * each;
      if (count > 0) chosen.unshift({ ...layout, count });
      if (count < layout.count) kept.push({ ...layout, count: layout.count - count });
    }
    return { chosen, kept };
  }
}
