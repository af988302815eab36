import { ChevronRight, TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import { say, t, type Message } from "../../../core/message.ts";
import type { Caption } from "../../../report/captions.ts";
import type { TreeRow } from "../../../report/tree-rows.ts";

const INDENT = 12;
const DEEPEST_INDENT = 8;

interface Props {
  readonly id: string;
  readonly index: number;
  readonly height: number;
  readonly row: TreeRow;
  readonly name: Message;
  readonly caption: Caption;
  readonly colour: string | null;
  readonly place: readonly [place: number, of: number];
  readonly isActive: boolean;
  readonly isSelected: boolean;
  readonly isHovered: boolean;
  /** The player stands at this row's cut. */
  readonly isCurrent: boolean;
  readonly isFaulty: boolean;
  readonly onHover: () => void;
  readonly onChoose: () => void;
  readonly onToggle: () => void;
}

export function OutlineRow({ id, index, row, caption, colour, place, ...props }: Props): ReactElement {
  const { sliver, cut, depth, fold } = row;
  const name = sliver ? t`Sliver` : say(props.name);
  const size = sliver ? "" : caption.size;
  const finished = !sliver && caption.finished && t`finished ${caption.finished}`;
  const freed =
    cut &&
    (cut.direction === "vertical" ? t`freed by vertical cut ${cut.number}` : t`freed by horizontal cut ${cut.number}`);
  return (
    <div
      id={id}
      className="outline-row"
      role="treeitem"
      aria-label={[name, size, finished, freed, props.isFaulty && t`breaks a rule`].filter(Boolean).join(", ")}
      aria-level={depth + 1}
      aria-posinset={place[0]}
      aria-setsize={place[1]}
      aria-expanded={fold ? fold === "open" : undefined}
      aria-selected={props.isSelected}
      aria-current={props.isCurrent ? "step" : undefined}
      data-active={props.isActive || undefined}
      data-faulty={props.isFaulty || undefined}
      data-hovered={props.isHovered || undefined}
      style={{ top: index * props.height, height: props.height }}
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
      {props.isFaulty && <TriangleAlert className="outline-warning" />}
      <span className="outline-size" title={finished || undefined}>
        {size}
      </span>
    </div>
  );
}
