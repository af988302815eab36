import { useEffect, useEffectEvent, useRef, useState, type ReactElement, type RefObject } from "react";
import type { NodeRef } from "../../core/edit/types.ts";
import { say, type Message } from "../../core/message.ts";
import type { Layout, PlanNode } from "../../core/plan.ts";
import { isSameTree } from "../../core/cut-tree/tree.ts";
import { pathOf } from "../../report/pieces.ts";
import type { TreeRow } from "../../report/tree-rows.ts";
import { dropAt, outermost, siblingBlocks, type Block, type RowDrop } from "../tools/row-drop.ts";
import { usePlannerNow } from "../ui/store-context.ts";
import { watchRowDrags } from "./row-dragging.ts";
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

interface Drag {
  readonly ref: NodeRef;
  readonly node: PlanNode;
  /** Where the row was lifted, from the top of all that scrolls. */
  readonly origin: number;
  readonly blocks: readonly Block[];
  readonly from: number;
  readonly drop: RowDrop | null;
  readonly refusal: Message | null;
  /** Whether the drop is in the lower half of the pane. */
  readonly isLow: boolean;
}

const reordering = () => import("../store/hand/reordering.ts");

/** Lets either view of the cut tree change the order of cutting, by a drag or by Alt and an arrow. */
export function RowReorder({ list, rows, layouts, rowHeight, top }: Props): ReactElement | null {
  const planner = usePlannerNow();
  const [shown, setShown] = useState<Drag | null>(null);

  useEffect(() => {
    const element = list.current;
    const onKey = (event: KeyboardEvent): void => {
      if (!event.altKey || (event.key !== "ArrowUp" && event.key !== "ArrowDown")) return;
      event.preventDefault();
      event.stopPropagation();
      void reordering().then(({ stepSelection }) => stepSelection(planner(), event.key === "ArrowUp" ? -1 : 1));
    };
    element?.addEventListener("keydown", onKey);
    return () => element?.removeEventListener("keydown", onKey);
  }, [list, planner]);

  const held = useRef<Drag | null>(null);
  const show = (next: Drag | null): void => setShown((held.current = next));
  const rowAt = (y: number): number => Math.floor((y - top) / rowHeight);
  // The tree can be a moment behind the plan.
  const isCurrent = (): boolean => planner().solved?.plan.layouts === layouts;
  const isLiftable = (y: number): boolean =>
    rows[rowAt(y)]?.sliver === false && siblingBlocks(rows, rowAt(y)).length > 1;

  function liftedAt(origin: number): Drag | null {
    if (!isLiftable(origin)) return null;
    const piece = outermost(rows[rowAt(origin)].piece);
    const blocks = siblingBlocks(rows, rowAt(origin));
    const from = blocks.findIndex(({ first }) => first === rowAt(origin));
    const ref = { layout: piece.layout, path: pathOf(piece) };
    return { ref, node: piece.node, origin, blocks, from, drop: null, refusal: null, isLow: false };
  }

  const pointer = useRef(0);
  function aim(y: number): void {
    const [drag, element] = [held.current, list.current];
    pointer.current = y;
    if (!drag || !element) return;
    const drop = dropAt(drag.blocks, drag.from, (y - top) / rowHeight);
    if (drop?.to === drag.drop?.to) return;
    const isLow = !!drop && drop.line * rowHeight - element.scrollTop > element.clientHeight / 2;
    const asked = { ...drag, drop, refusal: null, isLow };
    show(asked);
    if (!drop) return;
    void reordering().then(({ reordered }) => {
      const result = held.current === asked && isCurrent() && reordered(planner(), asked.ref, drop.to);
      if (result && !result.ok) show({ ...asked, refusal: result.message });
    });
  }

  const canLift = useEffectEvent(isLiftable);
  const lift = useEffectEvent((y: number) => show(liftedAt((pointer.current = y))));
  const move = useEffectEvent(aim);
  const letGo = useEffectEvent((isDropped: boolean) => {
    const { ref, drop } = held.current ?? {};
    show(null);
    if (!isDropped || !ref || !drop) return;
    void reordering().then(({ applyReorder }) => isCurrent() && applyReorder(planner(), ref, drop.to));
  });
  useEffect(
    () => (list.current ? watchRowDrags(list.current, { canLift, lift, move, end: letGo }) : undefined),
    [list],
  );

  // A solve's last plan may reach the tree in mid-drag. The drag goes on if the same piece is still in its row.
  const followRows = useEffectEvent(() => {
    const before = held.current;
    if (!before) return;
    const again = liftedAt(before.origin);
    show(again && again.ref.layout === before.ref.layout && isSameTree(again.node, before.node) ? again : null);
    aim(pointer.current);
  });
  useEffect(() => followRows(), [rows]);

  if (!shown) return null;
  const { blocks, from, drop, refusal, isLow } = shown;
  const { first, end } = blocks[from];
  return (
    <div className="row-reorder" aria-hidden>
      <div className="row-lifted" style={{ top: top + first * rowHeight, height: (end - first) * rowHeight }} />
      {drop && (
        <div
          className="row-drop"
          data-refused={refusal !== null || undefined}
          style={{ top: Math.max(3, Math.min(top + drop.line * rowHeight, 2 * top + rows.length * rowHeight - 3)) }}
        >
          {refusal && <p data-above={isLow || undefined}>{say(refusal)}</p>}
        </div>
      )}
    </div>
  );
}
