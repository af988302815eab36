import type { CSSProperties, ReactElement } from "react";
import { METHOD_LIST } from "../../../workers/methods.ts";

const COLOURS = 7;
/** Methods often tie, and a line must show through those that lie on it. */
const DASHES = ["none", "9 5", "2 5", "12 4 2 4", "9 5", "2 5", "12 4 2 4"];

/** A method has the same line in every comparison. */
export function lineOf(method: string): CSSProperties {
  const index = METHOD_LIST.findIndex(({ name }) => name === method);
  return { stroke: `var(--series-${index % COLOURS})`, strokeDasharray: DASHES[index % DASHES.length] };
}

export function LineKey({ method }: { readonly method: string }): ReactElement {
  return (
    <svg className="trials-key" aria-hidden>
      <line x2="100%" y1="50%" y2="50%" style={lineOf(method)} />
    </svg>
  );
}
