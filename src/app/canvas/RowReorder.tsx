import { useEffect, useEffectEvent, useState, type ReactElement, type RefObject } from "react";
import { say, type Message } from "../../core/message.ts";
import type { Layout } from "../../core/plan.ts";
import { isSameTree } from "../../core/cut-tree/tree.ts";
import { pathOf, type Piece } from "../../report/pieces.ts";
import type { TreeRow } from "../../report/tree-rows.ts";
import { dropAt, outermost, siblingBlocks } from "../tools/row-drop.ts";
import { useRowDrag } from "../ui/controls/use-row-drag.ts";
import { usePlannerNow } from "../ui/store-context.ts";
import { useReorderKeys } from "./use-reorder-keys.ts";
import "./RowReorder.css";

interface Props {
  /** The element that scrolls, in which this is drawn. */
  readonly list: RefObject<HTMLElement | null>;
  readonly rows: readonly TreeRow[];
  readonly layouts: readonly Layout[];
  readonly rowHeight: number;
  /** The space above the first row. */
  readonly top: number;
}

interface Lifted {
  /** The index of its row. */
  readonly first: number;
  readonly piece: Piece;
}

interface Refusal {
  readonly reason: Message;
  /** Whether the drop is in the lower half of the pane. */
  readonly isLow: boolean;
}

const reordering = () => import("../store/hand/reordering.ts");

/** Lets the outline change the order of cutting, by a drag or by Alt and an arrow. */
export function RowReorder({ list, rows, layouts, rowHeight, top }: Props): ReactElement | null {
  const planner = usePlannerNow();
  const [refusal, setRefusal] = useState<Refusal | null>(null);

  useReorderKeys(list);

  // The tree can be a moment behind the plan.
  const isCurrent = (): boolean => planner().solved?.plan.layouts === layouts;
  const liftedAt = (first: number): Lifted | null =>
    rows[first]?.sliver === false && siblingBlocks(rows, first).length > 1
      ? { first, piece: outermost(rows[first].piece) }
      : null;

  /** A solve's last plan may reach the tree in mid-drag. The drag goes on if the same piece is still in its row. */
  function aimOf({ first, piece }: Lifted, y: number) {
    const lifted = liftedAt(first);
    if (lifted?.piece.layout !== piece.layout || !isSameTree(lifted.piece.node, piece.node)) return null;
    const blocks = siblingBlocks(rows, first);
    const from = blocks.findIndex((block) => block.first === first);
    const ref = { layout: piece.layout, path: pathOf(lifted.piece) };
    return { ref, block: blocks[from], drop: dropAt(blocks, from, (y - top) / rowHeight) };
  }

  const drag = useRowDrag(list, {
    liftsBy: ({ pointerType }) => (pointerType === "touch" ? "resting" : "moving"),
    rowAt: (y) => liftedAt(Math.floor((y - top) / rowHeight)),
    onDrop(lifted, y) {
      const { ref, drop } = aimOf(lifted, y) ?? {};
      if (ref && drop)
        void reordering().then(({ applyReorder }) => isCurrent() && applyReorder(planner(), ref, drop.to));
    },
    scrolling: { edge: 28, fastest: 24 },
  });
  const { ref, block, drop } = (drag && aimOf(drag.row, drag.y)) ?? {};

  const check = useEffectEvent((signal: AbortSignal) => {
    const element = list.current;
    if (!ref || !drop || !element) return;
    const isLow = drop.line * rowHeight - element.scrollTop > element.clientHeight / 2;
    void reordering().then(({ reordered }) => {
      const result = !signal.aborted && isCurrent() && reordered(planner(), ref, drop.to);
      if (result && !result.ok) setRefusal({ reason: result.message, isLow });
    });
  });
  useEffect(() => {
    const checking = new AbortController();
    check(checking.signal);
    return () => {
      checking.abort();
      setRefusal(null);
    };
  }, [rows, drop?.to]);

  if (!block) return null;
  const { first, end } = block;
  return (
    <div className="row-reorder" aria-hidden>
      <div className="row-lifted" style={{ top: top + first * rowHeight, height: (end - first) * rowHeight }} />
      {drop && (
        <div
          className="row-drop"
          data-refused={refusal !== null || undefined}
          style={{ top: Math.max(3, Math.min(top + drop.line * rowHeight, 2 * top + rows.length * rowHeight - 3)) }}
        >
          {refusal && <p data-above={refusal.isLow || undefined}>{say(refusal.reason)}</p>}
        </div>
      )}
    </div>
  );
}
