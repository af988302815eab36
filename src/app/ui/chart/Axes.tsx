import type { ReactElement, ReactNode } from "react";
import type { Scale } from "./scales.ts";
import "./Axes.css";

export interface Axis extends Scale {
  readonly title: string;
  readonly text: (tick: number) => string;
}

interface Props {
  /** What the chart shows, for those who cannot see it. */
  readonly summary: string;
  readonly x: Axis;
  readonly y: Axis;
  /** SVG, placed in percent from the top left. */
  readonly children: ReactNode;
}

/** A chart's frame, grid and ticks. It fills its width, and its type keeps its size. */
export function Axes({ summary, x, y, children }: Props): ReactElement {
  return (
    <div className="axes" role="img" aria-label={summary}>
      <span className="axes-y-title">{y.title}</span>
      <div className="axes-y">
        {y.ticks.map((tick) => (
          <span key={tick} style={{ top: `${100 - y.at(tick)}%` }}>
            {y.text(tick)}
          </span>
        ))}
      </div>
      <svg>
        <g className="axes-grid">
          {x.ticks.map((tick) => (
            <line key={tick} x1={`${x.at(tick)}%`} x2={`${x.at(tick)}%`} y2="100%" />
          ))}
          {y.ticks.map((tick) => (
            <line key={tick} y1={`${100 - y.at(tick)}%`} y2={`${100 - y.at(tick)}%`} x2="100%" />
          ))}
        </g>
        {children}
      </svg>
      <div className="axes-x">
        {x.ticks.map((tick) => (
          <span key={tick} style={{ left: `${x.at(tick)}%` }}>
            {x.text(tick)}
          </span>
        ))}
      </div>
      <span className="axes-x-title">{x.title}</span>
    </div>
  );
}
