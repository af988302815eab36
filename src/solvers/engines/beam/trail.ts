import type { PlanNode } from "../../../core/plan.ts";
import * as F from "./front.ts";
import * as L from "./layer.ts";

/** One cell of a plan, and where its strip and row ended once it was placed. */
export interface Step {
  readonly pick: number;
  readonly upperPick: number;
  readonly frame: number;
  readonly opensSheet: boolean;
  readonly stripLeft: number;
  readonly stripRight: number;
  readonly rowBottom: number;
  readonly rowTop: number;
  readonly cellLeft: number;
  readonly isLifted: boolean;
  /** Set in a strip that is taken as it is from another plan. Its first step holds it, and no step has a cell. */
  readonly given?: readonly PlanNode[];
}

/** The first steps of a known plan, which a trail holds as one. */
interface Start {
  readonly steps: readonly Step[];
  readonly length: number;
}

/** The part of a trail that leads to some of its steps, as plain data. */
export interface Twigs {
  readonly parents: Int32Array;
  readonly fields: Float64Array;
  readonly starts: readonly Start[];
  readonly tips: readonly number[];
}

export const NO_STEP = -1;
const FIELDS = 10;
/** In the place of a pick. The next field says which start. */
const START = -2;

/** The steps that led to a pass's nodes, as a tree. Most branches die out, and `collect` drops them. */
export class Trail {
  private parents = new Int32Array(1024);
  private fields = new Float64Array(1024 * FIELDS);
  private starts: Start[] = [];
  private count = 0;
  private collectAt = 50_000;

  clear(): void {
    this.count = 0;
    this.starts = [];
  }

  addStart(start: Start): number {
    if (this.count === this.parents.length) this.grow();
    this.fields.set([START, this.starts.push(start) - 1], this.count * FIELDS);
    this.parents[this.count] = NO_STEP;
    return this.count++;
  }

  twigsTo(tips: readonly number[]): Twigs {
    const needed = new Set<number>();
    for (let step of tips) for (; step !== NO_STEP && !needed.has(step); step = this.parents[step]) needed.add(step);
    const steps = Int32Array.from(needed).sort();
    const places = new Map(Array.from(steps, (step, place) => [step, place]));
    const placeOf = (step: number): number => places.get(step) ?? NO_STEP;
    const fields = new Float64Array(steps.length * FIELDS);
    const starts: Start[] = [];
    steps.forEach((step, place) => {
      const at = place * FIELDS;
      fields.set(this.fields.subarray(step * FIELDS, (step + 1) * FIELDS), at);
      if (fields[at] === START) fields[at + 1] = starts.push(this.starts[fields[at + 1]]) - 1;
    });
    return { parents: steps.map((step) => placeOf(this.parents[step])), fields, starts, tips: tips.map(placeOf) };
  }

  /** Returns where their tips are. */
  graft({ parents, fields, starts, tips }: Twigs): number[] {
    const first = this.count;
    const placeOf = (step: number): number => (step === NO_STEP ? NO_STEP : first + step);
    parents.forEach((parent, step) => {
      if (fields[step * FIELDS] === START) return void this.addStart(starts[fields[step * FIELDS + 1]]);
      if (this.count === this.parents.length) this.grow();
      this.fields.set(fields.subarray(step * FIELDS, (step + 1) * FIELDS), this.count * FIELDS);
      this.parents[this.count++] = placeOf(parent);
    });
    return tips.map(placeOf);
  }

  /** The step that made this node, written down on first need. */
  stepOf({ links, fronts }: L.Layer, node: number): number {
    const link = node * L.LINKS;
    if (links[link + L.OWN_STEP] !== NO_STEP) return links[link + L.OWN_STEP];
    if (links[link + L.PICK] < 0) return links[link + L.PARENT_STEP];
    if (this.count === this.parents.length) this.grow();
    const { fields } = this;
    const from = node * F.FIELDS;
    const to = this.count * FIELDS;
    fields[to] = links[link + L.PICK];
    fields[to + 1] = links[link + L.UPPER_PICK];
    fields[to + 2] = fronts[from + F.FRAME];
    fields[to + 3] = links[link + L.OPENS_SHEET];
    fields[to + 4] = fronts[from + F.STRIP_LEFT];
    fields[to + 5] = fronts[from + F.STRIP_RIGHT];
    fields[to + 6] = fronts[from + F.ROW_BOTTOM];
    fields[to + 7] = fronts[from + F.ROW_TOP];
    fields[to + 8] = fronts[from + F.CELL_LEFT];
    fields[to + 9] = fronts[from + F.IS_LIFTED];
    this.parents[this.count] = links[link + L.PARENT_STEP];
    links[link + L.OWN_STEP] = this.count;
    return this.count++;
  }

  stepsTo(last: number): Step[] {
    const steps: Step[] = [];
    for (let step = last; step !== NO_STEP; step = this.parents[step]) {
      const [pick, upperPick, frame, opens, stripLeft, stripRight, rowBottom, rowTop, cellLeft, lifted] =
        this.fields.subarray(step * FIELDS, (step + 1) * FIELDS);
      if (pick === START)
        return [...this.starts[upperPick].steps.slice(0, this.starts[upperPick].length), ...steps.reverse()];
      steps.push({
        pick,
        upperPick,
        frame,
        stripLeft,
        stripRight,
        rowBottom,
        rowTop,
        cellLeft,
        opensSheet: opens === 1,
        isLifted: lifted === 1,
      });
    }
    return steps.reverse();
  }

  /** When due, keeps only what leads to the layer or to `pinned`. Returns where `pinned` then is. */
  collect({ links, count: nodes }: L.Layer, pinned: number): number {
    if (this.count < this.collectAt) return pinned;
    const { parents, fields, count } = this;
    const moved = new Int32Array(count + 1);
    moved[pinned + 1] = 1;
    for (let link = 0; link < nodes * L.LINKS; link += L.LINKS) {
      moved[links[link + L.PARENT_STEP] + 1] = moved[links[link + L.OWN_STEP] + 1] = 1;
    }
    for (let step = count - 1; step >= 0; step--) if (moved[step + 1]) moved[parents[step] + 1] = 1;
    moved[0] = NO_STEP;
    this.count = 0;
    for (let step = 0; step < count; step++) {
      if (!moved[step + 1]) continue;
      parents[this.count] = moved[parents[step] + 1];
      for (let field = 0; field < FIELDS; field++) fields[this.count * FIELDS + field] = fields[step * FIELDS + field];
      moved[step + 1] = this.count++;
    }
    for (let link = 0; link < nodes * L.LINKS; link += L.LINKS) {
      links[link + L.PARENT_STEP] = moved[links[link + L.PARENT_STEP] + 1];
      links[link + L.OWN_STEP] = moved[links[link + L.OWN_STEP] + 1];
    }
    this.collectAt = 50_000 + 2 * this.count + nodes;
    return moved[pinned + 1];
  }

  private grow(): void {
    const size = Math.ceil(1.5 * this.count);
    const [parents, fields] = [new Int32Array(size), new Float64Array(size * FIELDS)];
    parents.set(this.parents);
    fields.set(this.fields);
    [this.parents, this.fields] = [parents, fields];
  }
}
