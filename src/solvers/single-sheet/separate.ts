import { meets, otherAxis, sliceBox, type Axis, type Blocker, type Box } from "../model/kerfless.ts";
import { cutOfSpans, type PartLeaf, type Piece, type Span } from "../model/pieces.ts";

export interface Placement extends Box, PartLeaf {}

type Obstacle = Placement | Box;

interface Band {
  readonly start: number;
  end: number;
  readonly inside: Obstacle[];
}

/**
 * The cut tree that frees placed parts, with every cut made as early as it can be. Parts slide back
 * over any gap that no defect needs, which saves a cut. Throws if no guillotine cuts can free them.
 */
export function separate(
  box: Box,
  placements: readonly Placement[],
  blockers: readonly Blocker[],
  firstAxis: Axis,
): Piece {
  const cuttable = blockers.filter(({ whole }) => !whole);

  function cutAlong(piece: Box, obstacles: Obstacle[], axis: Axis, mustCut: boolean): Piece {
    const placement = obstacles.find((obstacle) => "part" in obstacle);
    if (!placement) return null;
    if (obstacles.length === 1 && fills(placement, piece)) return placement;

    const spans: Span[] = [];
    let reached = piece.low[axis];
    for (const band of bandsOf(obstacles, axis)) {
      const isUncut = band.start === piece.low[axis] && band.end === piece.high[axis];
      if (isUncut && mustCut) throw new Error("The placed parts cannot be freed by guillotine cuts.");
      const slid = band.start > reached ? slidBack(band, axis, band.start - reached) : band;
      const maySlide =
        slid === band || slid.inside.every((each) => "part" in each && !cuttable.some((b) => meets(b, each)));
      const { start, end, inside } = maySlide ? slid : band;
      spans.push([start, end, cutAlong(sliceBox(piece, axis, start, end), inside, otherAxis(axis), true)]);
      reached = end;
    }
    return cutOfSpans(axis, piece.low[axis], spans);
  }

  return cutAlong(box, [...placements, ...blockers.filter(({ whole }) => whole)], firstAxis, false);
}

/** The runs of obstacles that no cut on this axis can part. */
function bandsOf(obstacles: Obstacle[], axis: Axis): Band[] {
  const bands: Band[] = [];
  for (const obstacle of obstacles.sort((a, b) => a.low[axis] - b.low[axis])) {
    const last = bands.at(-1);
    if (last && obstacle.low[axis] < last.end) {
      last.end = Math.max(last.end, obstacle.high[axis]);
      last.inside.push(obstacle);
    } else {
      bands.push({ start: obstacle.low[axis], end: obstacle.high[axis], inside: [obstacle] });
    }
  }
  return bands;
}

function slidBack({ start, end, inside }: Band, axis: Axis, by: number): Band {
  const moved = inside.map((each) => ({ ...each, ...sliceBox(each, axis, each.low[axis] - by, each.high[axis] - by) }));
  return { start: start - by, end: end - by, inside: moved };
}

function fills(inner: Box, outer: Box): boolean {
  return [0, 1].every((axis) => inner.low[axis] === outer.low[axis] && inner.high[axis] === outer.high[axis]);
}
