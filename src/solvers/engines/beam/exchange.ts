import type { Pausable, SearchContext } from "../../method.ts";
import * as F from "./front.ts";
import * as L from "./layer.ts";
import type { Trail, Twigs } from "./trail.ts";

/** Some nodes of a layer, as plain data. */
export interface Nodes {
  readonly keys: Int32Array;
  readonly fronts: Float64Array;
  readonly cursors: Int32Array;
  readonly twigs: Twigs;
}

/** A lane's best nodes of one layer. Its first note has none, and only says that it takes part. */
interface Note {
  readonly lane: number;
  readonly pieces: number;
  readonly nodes: Nodes | null;
}

const STEPS_PER_WAIT = 50_000;

/**
 * Makes the lanes' beams one wider beam. Now and then they meet at a layer, and deal out the best nodes of each by
 * key. So a lane that has fallen behind goes on from the leader's nodes, but not from those that the leader keeps.
 */
export class Exchange {
  private readonly context: SearchContext;
  /** The last layer heard of, from each lane that is worth waiting for. */
  private readonly reached = new Map<number, number>();
  private notes: Note[] = [];

  constructor(context: SearchContext) {
    this.context = context;
    context.share({ lane: context.lane, pieces: 0, nodes: null } satisfies Note);
  }

  /** Drops the layer's nodes that go to other lanes, and returns theirs. Waits at most `patience` seconds. */
  *meet(layer: L.Layer, trail: Trail, pieces: number, patience: number): Pausable<Nodes[]> {
    const { context, reached } = this;
    const { budget, lane, lanes } = context;
    this.listen(pieces);
    const best = bestOf(layer, Math.floor(layer.count / (2 * lanes))).filter(
      (node) => this.ownerOf(layer.links[node * L.LINKS + L.KEY]) !== lane,
    );
    context.share({ lane, pieces, nodes: copiesOf(layer, trail, best) } satisfies Note);
    const late = (): number[] => [...reached.keys()].filter((other) => reached.get(other)! < pieces);
    const until = budget.secondsUsed + patience;
    do {
      budget.spend(STEPS_PER_WAIT);
      yield;
      this.listen(pieces);
    } while (late().length > 0 && budget.secondsUsed < until);
    for (const other of late()) reached.delete(other);

    const met = this.notes.filter((note) => note.pieces === pieces);
    const present = new Set(met.map((note) => note.lane));
    for (const node of best) {
      if (present.has(this.ownerOf(layer.links[node * L.LINKS + L.KEY])))
        layer.fronts[node * F.FIELDS + F.SCORE] = Infinity;
    }
    return met.flatMap(({ nodes }) => nodes ?? []);
  }

  isOwn(key: number): boolean {
    return this.ownerOf(key) === this.context.lane;
  }

  /** Nodes that may dominate each other have one key, and so stay together. */
  private ownerOf(key: number): number {
    return (Math.imul(key, 0x85ebca6b) >>> 16) % this.context.lanes;
  }

  private listen(pieces: number): void {
    const heard = this.context.received() as Note[];
    for (const note of heard) {
      if (!note.nodes || note.pieces >= pieces || this.reached.has(note.lane)) this.reached.set(note.lane, note.pieces);
    }
    this.notes = [...this.notes, ...heard].filter((note) => note.pieces >= pieces);
  }
}

/** Leaves out those that are sitting out a layer. */
function bestOf({ fronts, count }: L.Layer, quota: number): number[] {
  const scores = Float64Array.from({ length: count }, (_, node) =>
    fronts[node * F.FIELDS + F.OWED] === 0 ? fronts[node * F.FIELDS + F.SCORE] : Infinity,
  );
  const cutoff = scores.toSorted()[quota];
  return [...scores.keys()].filter((node) => scores[node] < cutoff);
}

function copiesOf(layer: L.Layer, trail: Trail, nodes: readonly number[]): Nodes {
  const { chains } = layer;
  const fronts = new Float64Array(nodes.length * F.FIELDS);
  const cursors = new Int32Array(nodes.length * chains);
  nodes.forEach((node, place) => {
    fronts.set(layer.fronts.subarray(node * F.FIELDS, (node + 1) * F.FIELDS), place * F.FIELDS);
    cursors.set(layer.cursors.subarray(node * chains, (node + 1) * chains), place * chains);
  });
  const keys = Int32Array.from(nodes, (node) => layer.links[node * L.LINKS + L.KEY]);
  return { keys, fronts, cursors, twigs: trail.twigsTo(nodes.map((node) => trail.stepOf(layer, node))) };
}
