import { ChevronRight, TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { useIsTurned } from "../../canvas/turn.ts";
import type { PlanRows } from "../../canvas/use-plan-rows.ts";
import { isUpright } from "../../tools/viewport.ts";

const INDENT = 12;
const DEEPEST_INDENT = 8;

interface Props {
  readonly id: string;
  readonly index: number;
  readonly height: number;
  readonly tree: PlanRows;
  readonly place: readonly [place: number, of: number];
  readonly isActive: boolean;
  readonly isSelected: boolean;
  readonly onChoose: () => void;
}

export function OutlineRow({ id, index, tree, place, ...props }: Props): ReactElement {
  const isTurned = useIsTurned();
  const row = tree.rows[index];
  const { piece, sliver, cut, depth, fold } = row;
  const [caption, isFaulty] = [tree.captionOf(piece.node), tree.faulty.has(index)];
  const colour = piece.node.kind === "part" ? tree.colourOf(piece.node.part) : undefined;
  const name = sliver ? t`Sliver` : tree.nameOf(row);
  const size = sliver ? "" : caption.size;
  const finished = !sliver && caption.finished && t`finished ${caption.finished}`;
  const freed =
    cut &&
    (isUpright({ isTurned }, cut.direction)
      ? t`freed by vertical cut ${cut.number}`
      : t`freed by horizontal cut ${cut.number}`);
  return (
    <div
      id={id}
      className="outline-row"
      role="treeitem"
      aria-label={[name, size, finished, freed, isFaulty && t`breaks a rule`].filter(Boolean).join(", ")}
      aria-level={depth + 1}
      aria-posinset={place[0]}
      aria-setsize={place[1]}
      aria-expanded={fold ? fold === "open" : undefined}
      aria-selected={props.isSelected}
      aria-current={index === tree.latest ? "step" : undefined}
      data-active={props.isActive || undefined}
      data-faulty={isFaulty || undefined}
      data-hovered={index === tree.rowOf(tree.hovered) || undefined}
      style={{ top: index * props.height, height: props.height }}
      onPointerEnter={() => tree.onHover(piece)}
      onClick={props.onChoose}
    >
      <span className="outline-number">{cut?.number}</span>
      <span
        className="outline-mark"
        style={{ marginLeft: Math.min(depth, DEEPEST_INDENT) * INDENT }}
        onClick={fold ? () => tree.toggle(piece) : undefined}
      >
        {fold ? <ChevronRight /> : <span className="swatch" style={{ background: colour }} />}
      </span>
      <span className={colour || fold ? "outline-name" : "outline-name soft"}>{name}</span>
      {isFaulty && <TriangleAlert className="outline-warning" />}
      <span className="outline-size" title={finished || undefined}>
        {size}
      </span>
    </div>
  );
}
