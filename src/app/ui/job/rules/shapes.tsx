import type { ReactElement, ReactNode } from "react";

type Corners = readonly [left: number, top: number, right: number, bottom: number];

/** Swaps the axes within the same outline, so that vertical first cuts become horizontal ones. */
const TURN = `translate(28 20) matrix(0 ${-36 / 52} ${-52 / 36} 0 0 0) translate(-28 -20)`;

interface SheetProps {
  /** All parts, where it would otherwise be waste. */
  readonly filled?: boolean;
  readonly turned?: boolean;
  readonly children: ReactNode;
}

export function Sheet({ filled, turned, children }: SheetProps): ReactElement {
  return (
    <>
      {filled ? (
        <Box kind="part" at={[2, 2, 54, 38]} />
      ) : (
        <path
          className="draw-hatch"
          d="M2 8 8 2M2 14 14 2M2 20 20 2M2 26 26 2M2 32 32 2M2 38 38 2M8 38 44 2M14 38 50 2M20 38 54 4M26 38 54 10M32 38 54 16M38 38 54 22M44 38 54 28M50 38 54 34"
        />
      )}
      <g transform={turned ? TURN : undefined}>{children}</g>
      <rect className="draw-outline" x={2} y={2} width={52} height={36} rx={1} />
    </>
  );
}

interface BoxProps {
  readonly kind: "part" | "marked" | "solid" | "kept";
  readonly at: Corners;
}

export function Box({ kind, at: [left, top, right, bottom] }: BoxProps): ReactElement {
  return <rect className={`draw-${kind}`} x={left} y={top} width={right - left} height={bottom - top} />;
}

interface CutProps {
  readonly d: string;
  readonly marked?: boolean;
  readonly dashed?: boolean;
}

export function Cut({ d, marked, dashed }: CutProps): ReactElement {
  return <path className={`${marked ? "draw-marked-cut" : "draw-cut"} ${dashed ? "draw-dashed" : ""}`} d={d} />;
}

/** A dimension line, level or upright, with an arrow at each end. */
export function Span({ at: [left, top, right, bottom] }: { readonly at: Corners }): ReactElement {
  const heads =
    top === bottom
      ? `M${left + 3} ${top - 3}l-3 3 3 3M${right - 3} ${top - 3}l3 3-3 3`
      : `M${left - 3} ${top + 3}l3-3 3 3M${left - 3} ${bottom - 3}l3 3 3-3`;
  return <path className="draw-span" d={`M${left} ${top}L${right} ${bottom}${heads}`} />;
}

export function Defect({ x, y, size }: Readonly<Record<"x" | "y" | "size", number>>): ReactElement {
  return <rect className="draw-defect" x={x - size / 2} y={y - size / 2} width={size} height={size} />;
}
