import { ArrowLeftRight, Ban, Inbox } from "lucide-react";
import type { ReactElement } from "react";
import { createPortal } from "react-dom";
import { partsIn } from "../../../core/cut-tree/tree.ts";
import type { Rect } from "../../../core/geometry.ts";
import { toUnits } from "../../../core/length.ts";
import { say, t } from "../../../core/message.ts";
import type { Carry } from "../../tools/carry.ts";
import { aimText, heldName, pieceName } from "../../tools/hand-words.ts";
import { boxOf, clamp, toScreen, type Point, type View } from "../../tools/viewport.ts";

/** In pixels: the piece's longer side away from the sheet, and half the widest note. */
const [SHRUNK, HALF_NOTE] = [56, 148];

interface Props {
  readonly carry: Carry;
  /** In the window. */
  readonly at: Point;
  readonly view: Pick<View, "scale" | "isTurned">;
  readonly colourOf: (part: string) => string;
}

function Note({ carry: { aim, held, over } }: Pick<Props, "carry">): ReactElement | null {
  if (!aim) return null;
  if (aim.kind === "place") {
    if (over?.kind !== "thumbnail") return null;
    const { target } = aim.place;
    return <p>{"layout" in target ? t`Move to layout ${target.layout + 1}` : t`Start a fresh sheet`}</p>;
  }
  const Icon = { refused: Ban, tray: Inbox, swap: ArrowLeftRight }[aim.kind];
  const partner = aim.kind === "swap" && pieceName(held.job, aim.node, aim.partner.path.length);
  return (
    <p data-refused={aim.kind === "refused" || undefined}>
      <Icon /> {partner ? t`Swap with ${partner}` : say(aimText(held.job, aim))}
    </p>
  );
}

/** The piece under the pointer, with a word on what letting go would do. */
export function CarriedPiece({ carry, at, view: { scale, isTurned }, colourOf }: Props): ReactElement {
  const { held, grip, over, aim } = carry;
  const { piece } = held;
  const [across, up] = [toUnits(piece.width), toUnits(piece.height)];
  const zoom = over && over.kind !== "sheet" ? Math.min(scale, SHRUNK / Math.max(across, up)) : scale;
  const view = { scale: zoom, offsetX: 0, offsetY: 0, isTurned };
  const { left, top, right, bottom } = boxOf(view, piece);
  const [width, height] = [right - left, bottom - top];
  const gripped = toScreen(view, { x: piece.x + grip.x * piece.width, y: piece.y + grip.y * piece.height });
  const share = (length: number, whole: number): string => `${(100 * length) / whole}%`;
  const placeOf = (part: Rect) => {
    const box = boxOf(view, part);
    return {
      left: share(box.left - left, width),
      top: share(box.top - top, height),
      width: share(box.right - box.left, width),
      height: share(box.bottom - box.top, height),
    };
  };
  return createPortal(
    <div className="carried" data-aim={aim?.kind} aria-hidden>
      <div className="carried-anchor" style={{ left: at.x, top: at.y }}>
        <div className="carried-piece" style={{ width, height, left: left - gripped.x, top: top - gripped.y }}>
          {partsIn(piece).map((node, index) => (
            <i key={index} style={{ ...placeOf(node), background: colourOf(node.part) }} />
          ))}
          {piece.kind === "part" && width > 60 && height > 20 && <b>{say(heldName(carry))}</b>}
        </div>
      </div>
      <div className="carried-note" style={{ left: clamp(at.x, HALF_NOTE, innerWidth - HALF_NOTE), top: at.y }}>
        <Note carry={carry} />
      </div>
    </div>,
    document.body,
  );
}
