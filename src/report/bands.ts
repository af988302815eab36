import { indexOf } from "../core/job-index.ts";
import { type EdgeBand, type Job, type Part } from "../core/job.ts";
import type { Unit } from "../core/length.ts";
import { boardTitle } from "../core/materials.ts";
import { listed, msg, say, type Message } from "../core/message.ts";
import { SIDES, type Side } from "../core/sides.ts";
import { onceFor } from "../core/once-for.ts";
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

/** Within a phrase. */
export const SIDE_WORDS = { left: msg`left`, right: msg`right`, bottom: msg`bottom`, top: msg`top` } as const;

function namesOn(parts: readonly Part[]): readonly string[] {
  return [...new Set(parts.flatMap(({ edges }) => SIDES.flatMap((side) => edges[side]?.band ?? [])))];
}

const allNamesOn = onceFor(namesOn);

/** In the order that the job first names them, which gives each the same look on every sheet. */
export const bandNames = ({ parts }: Job): readonly string[] => allNamesOn(parts);

/** Each band of a part, and where it goes: "left, top" or "all round". */
export function bandPlaces(part: Part): [band: string, where: Message][] {
  return namesOn([part]).map((band) => {
    const sides = SIDES.filter((side) => part.edges[side]?.band === band).map((side) => SIDE_WORDS[side]);
    return [band, sides.length === SIDES.length ? msg`all round` : listed(sides)];
  });
}

/** Such as "ABS, 1 mm". A name that already gives the thickness, like "ABS 1 mm", stands alone. */
export function bandTitle({ band, thickness }: EdgeBand, unit: Unit): string {
  return say(boardTitle({ material: band, thickness, unit }));
}

export function bandGroups(job: Job, pieces: readonly Piece[], theme: Theme): BandGroup[] {
  const names = bandNames(job);
  if (names.length === 0) return [];
  const { parts } = indexOf(job);
  const edges = new Map(names.map((name): [string, BandedEdge[]] => [name, []]));
  for (const piece of pieces) {
    const { node } = piece;
    if (node.kind !== "part") continue;
    for (const side of SIDES) {
      const edge = parts.get(node.part)?.part.edges[side];
      if (edge) edges.get(edge.band)?.push({ piece, side: node.rotated ? TURNED[side] : side });
    }
  }
  return [...edges].flatMap(([name, own], index) =>
    own.length > 0 ? [{ name, style: bandStyle(index, theme), edges: own }] : [],
  );
}
