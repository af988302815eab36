import type { Region } from "../../../core/cut-tree/region.ts";
import { cutOf, mapLeaves, partsIn } from "../../../core/cut-tree/tree.ts";
import { areaOf } from "../../../core/geometry.ts";
import { byId, partValue, type Job, type Part } from "../../../core/job.ts";
import { compareFigures, measure } from "../../../core/measures.ts";
import { markOffcuts, unmarked } from "../../../core/offcuts.ts";
import { fitsRegion, pieceJob, withPiece } from "../../../core/piece-job.ts";
import { rootsOf, type Layout, type PartNode, type PlanNode } from "../../../core/plan.ts";
import { remainderOf, type Tally } from "../../../core/remainder.ts";
import { ruleBookOf } from "../../../core/rules/rule-book.ts";
import { searchByBeam } from "../../engines/beam/search.ts";
import { BUILDS } from "../../engines/builds/features.ts";
import { searchByBuilds } from "../../engines/builds/search.ts";
import type { Pausable, Search, SearchContext } from "../../method.ts";
import { takes } from "../../model/features.ts";
import { orderOf } from "../../model/order.ts";
import { isValidOffer } from "../../runtime/incumbent.ts";
import { hasStacks } from "../../shared/equal-sheets.ts";
import { groupBy } from "../../shared/group-by.ts";
import type { Random } from "../../shared/random.ts";
import { briefly } from "../brief.ts";
import { isOrdered, partsFor, tallyOf, withoutParts, type Draft } from "./draft.ts";
import { areaOfParts, lastStrips, nodesAfter, partsOf, someRegion } from "./regions.ts";
import * as tuning from "./tuning.ts";

/** A region of one of a draft's sheets. */
interface Place {
  readonly index: number;
  readonly region: Region;
}

function endOf(draft: Draft, parts: number): Place {
  return { index: draft.length - 1, region: lastStrips(draft.at(-1)!.root, parts) };
}

function forLastStrip(job: Job): Job {
  return { ...job, goal: "least-stock", rules: { ...job.rules, offcuts: "last-strip" } };
}

const engineFor = (job: Job): Search => (takes(BUILDS, job) ? searchByBuilds : searchByBeam);

/** The ways to solve some of a draft again. Each gives a draft that is yet to be checked, or null for no gain. */
export class Moves {
  private readonly context: SearchContext;
  private readonly job: Job;
  private readonly parts: ReadonlyMap<string, Part>;
  private readonly random: Random;

  constructor(context: SearchContext, random: Random) {
    this.context = context;
    this.job = context.job;
    this.parts = byId(context.job.parts);
    this.random = random;
  }

  /** Gives a piece the most value, from its own parts and some that the plan leaves out. */
  *enrich(draft: Draft): Pausable<Draft | null> {
    const { job } = this;
    const place = this.somePlace(draft);
    const copies = tallyOf(partsOf(place.region));
    const left = groupBy(remainderOf(job, draft).parts, (part) => part.stack ?? part).map((stack) =>
      stack.reduce((first, part) => (part.sequence < first.sequence ? part : first)),
    );
    const own = new Set(hasStacks(job) ? copies.keys() : []);
    for (const { id, quantity } of this.some(left.filter((part) => fitsRegion(job.rules, place.region, part)))) {
      copies.add(id, quantity ?? tuning.PIECE_PARTS.most);
    }
    const valueOf = ({ id }: Part): number => partValue(this.parts.get(id)!) * (own.has(id) ? tuning.OWN_WEIGHT : 1);
    const piece = yield* this.refilled(draft, place, copies, valueOf);
    return piece && this.grafted(draft, place, piece);
  }

  /** Fills a piece fuller, with parts that come off later. So the waste moves towards the plan's end. */
  *pullForward(draft: Draft): Pausable<Draft | null> {
    const { job, random } = this;
    const place = this.somePlace(draft);
    const own = partsOf(place.region);
    const spare = this.some(this.partsAfter(draft, place));
    const isExchange = place.index < draft.length - 1 && !hasStacks(job) && random.fraction() < tuning.EXCHANGE_CHANCE;
    const room = areaOf(place.region.rect) - areaOfParts(own);
    const offered = isExchange ? spare : spare.filter((part) => areaOf(part) <= room);
    if (offered.length === 0) return null;
    const held = tallyOf(own);
    const valueOf = (part: Part): number =>
      partValue(part) * (held.has(part.id) && !isExchange ? tuning.OWN_WEIGHT : 1);
    const piece = yield* this.refilled(draft, place, tallyOf([...own, ...offered]), valueOf);
    if (!piece) return null;

    const gained = tallyOf(partsIn(piece));
    for (const { part } of own) gained.add(part, -1);
    const filled = this.grafted(draft, place, piece);
    if ([...gained.values()].some((copies) => copies < 0))
      return isExchange ? yield* this.withNewEnd(filled, gained) : null;
    const gone = new Set(
      groupBy(offered, ({ part }) => part).flatMap((same) => same.slice(0, gained.of(same[0].part))),
    );
    const sheets = filled.map((layout, index) => (index < place.index ? layout : withoutParts(job, layout, gone)));
    return sheets.every((layout) => layout !== null) ? sheets : null;
  }

  /** Solves the last strips, or the last sheet and a few others, for less cost or a larger last strip. */
  *shortenEnd(draft: Draft, seconds: number): Pausable<Draft | null> {
    const { job, random } = this;
    const { least, most } = tuning.END_PARTS;
    let room = least + random.below(most - least + 1) - partsIn(draft.at(-1)!.root).length;
    if (room < 0) return yield* this.shortenLastSheet(draft, room + partsIn(draft.at(-1)!.root).length, seconds);
    const kept = draft.slice(0, -1);
    const chosen = draft.slice(-1);
    while (kept.length > 0) {
      const next = isOrdered(job) ? kept.length - 1 : this.somePlace(kept).index;
      room -= partsIn(kept[next].root).length;
      if (room < 0) break;
      chosen.unshift(...kept.splice(next, 1));
    }
    const found = yield* this.shortened(remainderOf(job, kept), chosen, seconds);
    return found && [...kept, ...found];
  }

  private *shortenLastSheet(draft: Draft, parts: number, seconds: number): Pausable<Draft | null> {
    const place = endOf(draft, parts);
    const job = this.jobOf(draft, place, partsFor(this.job, tallyOf(partsOf(place.region))));
    const found = job && (yield* this.shortened(job, [this.layoutOf(draft, place)], seconds));
    return found && this.grafted(draft, place, found[0].root);
  }

  private *shortened(rest: Job, start: readonly Layout[], seconds: number): Pausable<readonly Layout[] | null> {
    const job = forLastStrip(rest);
    if (!isValidOffer(job, start)) return null;
    const before = measure(job, markOffcuts(job, start));
    const searches = [engineFor(job)];
    const { best } = yield* briefly(this.context, this.random, { job, start, searches, seconds });
    const { cost, waste } = best!.measures;
    const isBetter = (compareFigures(cost, before.cost) || compareFigures(waste, before.waste, before.sheetArea)) < 0;
    return isBetter ? best!.layouts.map(unmarked) : null;
  }

  /** Plans the last strips again, with the parts that an exchange gave them and without those that it took. */
  private *withNewEnd(draft: Draft, taken: Tally): Pausable<Draft | null> {
    const place = endOf(draft, tuning.PIECE_PARTS.most);
    const copies = tallyOf(partsOf(place.region));
    for (const [part, count] of taken) copies.add(part, -count);
    const parts = partsFor(this.job, copies);
    const piece = this.jobOf(draft, place, parts);
    if (!piece) return null;
    const job = forLastStrip(piece);
    const searches = [searchByBeam, engineFor(job)];
    const { best } = yield* briefly(this.context, this.random, { job, searches, seconds: tuning.PIECE_SECONDS });
    return best?.measures.parts === orderOf({ parts }).parts ? this.grafted(draft, place, best.layouts[0].root) : null;
  }

  /** The region cut into more value than it has, from so many copies of each part. */
  private *refilled(
    draft: Draft,
    place: Place,
    copies: Tally,
    valueOf: (part: Part) => number,
  ): Pausable<PlanNode | null> {
    const job = this.jobOf(
      draft,
      place,
      partsFor(this.job, copies).map((part) => ({ ...part, value: valueOf(part) })),
    );
    const start = [this.layoutOf(draft, place)];
    if (!job || !isValidOffer(job, start)) return null;
    const searches = [engineFor(job)];
    const { best } = yield* briefly(this.context, this.random, { job, start, searches, seconds: tuning.PIECE_SECONDS });
    return compareFigures(best!.measures.value, measure(job, start).value) > 0 ? best!.layouts[0].root : null;
  }

  /** Those that could come off in the place: the next of each stack, or else those of the plan's last strips. */
  private partsAfter(draft: Draft, { index, region }: Place): PartNode[] {
    const beyond = draft.slice(hasStacks(this.job) ? index + 1 : Math.max(index + 1, draft.length - 1));
    const after = [...nodesAfter(draft[index].root, region), ...rootsOf(beyond)].flatMap(partsIn);
    const atEnd = new Set(partsOf(endOf(draft, tuning.PIECE_PARTS.most).region));
    const later = hasStacks(this.job) ? after : after.filter((node) => atEnd.has(node));
    const next = groupBy(later, (node) => this.parts.get(node.part)!.stack ?? node).map(([first]) => first);
    return next.filter(({ part }) => fitsRegion(this.job.rules, region, this.parts.get(part)!));
  }

  private somePlace(draft: Draft): Place {
    const { random } = this;
    const { least, most } = tuning.PIECE_PARTS;
    const { lastFreeLevel } = ruleBookOf(this.job.rules);
    const size = least + random.below(most - least + 1);
    const drawn = Array.from({ length: 1 + random.below(tuning.PIECES_DRAWN) }, () => {
      const index = random.below(draft.length);
      const region = someRegion(draft[index].root, size, lastFreeLevel, random);
      return { index, region, waste: areaOf(region.rect) - areaOfParts(partsOf(region)) };
    });
    return drawn.reduce((worst, each) => (each.waste > worst.waste ? each : worst));
  }

  private some<Item>(items: readonly Item[]): Item[] {
    const ranked = items.map((item) => ({ item, rank: this.random.fraction() })).sort((a, b) => a.rank - b.rank);
    return ranked.slice(0, tuning.MOST_OFFERED).map(({ item }) => item);
  }

  private jobOf(draft: Draft, { index, region }: Place, parts: readonly Part[]): Job | null {
    const { job } = this;
    const sheet = job.sheets.find(({ id }) => id === draft[index].sheet)!;
    // Offcuts and the order of sheets are matters of the whole plan.
    return pieceJob({ ...job, rules: { ...job.rules, offcuts: null, sheetsInOrder: false } }, sheet, region, parts);
  }

  private layoutOf(draft: Draft, { index, region: { parent, rect, nodes } }: Place): Layout {
    return { ...draft[index], root: parent ? cutOf(rect, parent.direction, nodes) : nodes[0] };
  }

  private grafted(draft: Draft, { index, region }: Place, piece: PlanNode): Draft {
    const fresh = mapLeaves(piece, (leaf) => ({ ...leaf }));
    return draft.with(index, { ...draft[index], root: withPiece(draft[index].root, region, fresh) });
  }
}
