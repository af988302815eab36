import { startOf, turned, type Rect } from "../core/geometry.ts";
import { lieOf, setsIn, type GrainSet } from "../core/grain-sets.ts";
import type { GrainGroup, Job } from "../core/job.ts";
import type { Length } from "../core/length.ts";
import { t } from "../core/message.ts";
import type { PlanNode } from "../core/plan.ts";

/** A short stroke across the cut between two matched fronts, as a joiner marks boards that belong together. */
export interface MatchMark {
  /** The middle of the stroke, in the kerf. */
  readonly x: Length;
  readonly y: Length;
  readonly runsAlongX: boolean;
  /** The smallest side of the two fronts, which says how much room there is. */
  readonly room: Length;
}

/** Shares of a cut's length. They keep clear of the label in the middle. */
const PLACES = [0.14, 0.86];

export function matchMarks(job: Job, root: PlanNode): MatchMark[] {
  return setsIn(job, root).flatMap(({ group, fronts }) => {
    const { direction } = lieOf(group, fronts[0].node.rotated);
    const row = fronts.map(({ node }): Rect => node).sort((a, b) => startOf(a, direction) - startOf(b, direction));
    const runsAlongX = direction === "vertical";
    return row.slice(1).flatMap((front, index) => {
      const room = Math.min(front.width, front.height, row[index].width, row[index].height);
      const cut = startOf(front, direction) - job.rules.kerf / 2;
      return PLACES.map((share) => {
        const at = startOf(front, turned(direction)) + share * (runsAlongX ? front.height : front.width);
        return { x: runsAlongX ? cut : at, y: runsAlongX ? at : cut, runsAlongX, room };
      });
    });
  });
}

/** A mark's twin strokes as x1, y1, x2, y2. They lie `aside` of its middle, and `reach` to each side of the cut. */
export function matchStrokes(x: number, y: number, runsAlongX: boolean, reach: number, aside: number): number[][] {
  return [-aside, aside].map((by) =>
    runsAlongX ? [x - reach, y + by, x + reach, y + by] : [x + by, y - reach, x + by, y + reach],
  );
}

export interface PlaceInSet {
  readonly group: string;
  /** Such as "2/3", or "set 4, 2/3" where the group has several. */
  readonly place: string;
}

/** For the fronts of one physical sheet. `made` counts each group's sets over the sheets so far, and is kept up. */
export function placesInSets(sets: readonly GrainSet[], made: Map<GrainGroup, number>): Map<PlanNode, PlaceInSet> {
  const places = new Map<PlanNode, PlaceInSet>();
  for (const { group, fronts } of sets) {
    const number = (made.get(group) ?? 0) + 1;
    if (number > group.quantity) continue;
    made.set(group, number);
    fronts.forEach(({ node }, index) => {
      const place = `${index + 1}/${fronts.length}`;
      places.set(node, { group: group.id, place: group.quantity > 1 ? t`set ${number}, ${place}` : place });
    });
  }
  return places;
}
