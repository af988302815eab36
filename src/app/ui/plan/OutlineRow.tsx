import { ChevronRight } from "lucide-react";
import type { ReactElement } from "react";
import type { Caption } from "../../../report/captions.ts";
import type { TreeRow } from "../../../report/tree-rows.ts";

export const ROW_HEIGHT = 28;
const INDENT = 12;
const DEEPEST_INDENT = 8;

interface Props {
  readonly id: string;
  readonly index: number;
  readonly row: TreeRow;
  readonly caption: Caption;
  readonly colour: string | null;
  readonly place: readonly [place: number, of: number];
  readonly isActive: boolean;
  readonly isSelected: boolean;
  readonly isHovered: boolean;
  /** The player stands at this row's cut. */
  readonly isCurrent: boolean;
  readonly onHover: () => void;
  readonly onChoose: () => void;
  readonly onToggle: () => void;
}

export function OutlineRow({ id, index, row, caption, colour, place, ...props }: Props): ReactElement {
  const { sliver, cut, depth, fold } = row;
  const pieceName = depth === 0 ? "Sheet" : cut ? "Piece" : "Rest";
  const name = sliver ? "Sliver" : fold ? pieceName : caption.name;
  const size = sliver ? "" : caption.size;
  const freed = cut ? `freed by ${cut.direction} cut ${cut.number}` : "";
  return (
    <div
      id={id}
      className="outline-row"
      role="treeitem"
      aria-label={[name, size, freed].filter(Boolean).join(", ")}
      aria-level={depth + 1}
      aria-posinset={place[0]}
      aria-setsize={place[1]}
      aria-expanded={fold ? fold === "open" : undefined}
      aria-selected={props.isSelected}
      aria-current={props.isCurrent ? "step" : undefined}
      data-active={props.isActive || undefined}
      data-hovered={props.isHovered || undefined}
      style={{ top: index * ROW_HEIGHT, height: ROW_HEIGHT }}
      onPointerEnter={props.onHover}
      onClick={props.onChoose}
    >
      <span className="outline-number">{cut?.number}</span>
      <span
        className="outline-mark"
        style={{ marginLeft: Math.min(depth, DEEPEST_INDENT) * INDENT }}
        onClick={fold ? props.onToggle : undefined}
      >
        {fold ? <ChevronRight /> : <span className="swatch" style={{ background: colour ?? undefined }} />}
      </span>
      <span className={colour || fold ? "outline-name" : "outline-name soft"}>{name}</span>
      <span className="outline-size">{size}</span>
    </div>
  );
}
