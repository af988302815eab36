import { cutList, visitCuts, type Cut } from "../core/cut-list.ts";
import { partsIn } from "../core/cut-tree/tree.ts";
import type { Job } from "../core/job.ts";
import type { Layout } from "../core/plan.ts";
import { pieceTree, type Piece } from "./pieces.ts";

/** A plan's cuts and pieces, numbered as `cutList` numbers them. A layout is worked out only once it is asked for. */
export interface PlanIndex {
  /** Each layout counts once, whatever its count. */
  readonly cutCount: number;
  readonly cutsOf: (layout: number) => readonly Cut[];
  readonly cutNumbered: (number: number) => Cut | undefined;
  readonly treeOf: (layout: number) => Piece;
  /** A root for each layout. All but `open` are stubs. */
  readonly rootsAround: (open: number | null) => Piece[];
}

/** How many layouts stay worked out, so that playing through a large plan does not fill the memory. */
const MOST_KEPT = 500;

export function indexPlan(job: Job, layouts: readonly Layout[]): PlanIndex {
  let cutCount = 0;
  const stubs = layouts.map(({ root }, layout): Piece => {
    const freedBy = cutCount;
    visitCuts(root, job.rules.kerf, false, () => cutCount++);
    const parts = partsIn(root).length;
    const isStub = root.kind === "cut";
    return { node: root, layout, parent: null, index: 0, children: [], cuts: [], freedBy, parts, isStub };
  });
  const cutsOf = remembered((layout): readonly Cut[] =>
    cutList(job, [layouts[layout]]).map((cut) => ({ ...cut, layout, number: stubs[layout].freedBy + cut.number })),
  );
  const treeOf = remembered((layout) => pieceTree(layouts[layout].root, cutsOf(layout), layout, stubs[layout].freedBy));
  return {
    cutCount,
    cutsOf,
    treeOf,
    cutNumbered(number) {
      const stub = stubs.findLast(({ freedBy }) => freedBy < number);
      return stub && cutsOf(stub.layout)[number - stub.freedBy - 1];
    },
    rootsAround: (open) => stubs.map((stub, layout) => (layout === open ? treeOf(layout) : stub)),
  };
}

function remembered<Value>(derive: (layout: number) => Value): typeof derive {
  const known = new Map<number, Value>();
  return (layout) => {
    const value = known.get(layout) ?? derive(layout);
    known.delete(layout);
    known.set(layout, value);
    const [oldest] = known.keys();
    if (known.size > MOST_KEPT) known.delete(oldest);
    return value;
  };
}
