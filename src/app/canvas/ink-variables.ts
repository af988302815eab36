import type { CSSProperties } from "react";
import type { Inks } from "../../report/palette.ts";

/** Gives the style sheets the colours that the canvas paints with, as `--ink-sheet` and so on. */
export function inkVariables(inks: Inks): CSSProperties {
  return Object.fromEntries(Object.entries(inks).map(([name, colour]) => [`--ink-${name}`, colour]));
}
