import { byId, SIDES, type Job, type Part, type Side } from "../core/job.ts";
import { bandStyle, type BandStyle, type Theme } from "./palette.ts";
import type { Piece } from "./pieces.ts";

export interface BandedEdge {
  readonly piece: Piece;
  /** As the part lies on the sheet. */
  readonly side: Side;
}

/** All the edges of a layout that take one band. */
export interface BandGroup {
  readonly name: string;
  readonly style: BandStyle;
  readonly edges: readonly BandedEdge[];
}

/** Where each edge of a part ends up after a quarter turn anticlockwise. */
const TURNED: Readonly<Record<Side, Side>> = { left: "bottom", bottom: "right", right: "top", top: "left" };

const known = new WeakMap<readonly Part[], readonly string[]>();

/** In the order that the job first names them, which gives each the same look on every sheet. */
export function bandNames({ parts }: Job): readonly string[] {
  const names = known.get(parts) ?? [
    ...new Set(parts.flatMap(({ edges }) => SIDES.flatMap((side) => edges[side]?.band ?? []))),
  ];
  known.set(parts, names);
  return names;
}

export function bandGroups(job: Job, pieces: readonly Piece[], theme: Theme): BandGroup[] {
  const names = bandNames(job);
  if (names.length === 0) return [];
  const parts = byId(job.parts);
  const edges = new Map(names.map((name): [string, BandedEdge[]] => [name, []]));
  for (const piece of pieces) {
    const { node } = piece;
    if (node.kind !== "part") continue;
    for (const side of SIDES) {
      const edge = parts.get(node.part)?.edges[side];
      if (edge) edges.get(edge.band)?.push({ piece, side: node.rotated ? TURNED[side] : side });
    }
  }
  return [...edges].flatMap(([name, own], index) =>
    own.length > 0 ? [{ name, style: bandStyle(index, theme), edges: own }] : [],
  );
}
