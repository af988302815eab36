import type { ReactElement } from "react";
import { t } from "../../../core/message.ts";
import type { Reading } from "../../../formats/tables/reading.ts";
import { GrainHint } from "../job/GrainHint.tsx";

/** A list may call its sizes otherwise than the page does. */
export function SidesHint({ columns }: Pick<Reading, "columns">): ReactElement | null {
  const has = (side: string): boolean => columns.some(({ meaning }) => meaning === side || meaning === `cut-${side}`);
  if (columns.length === 0) return null;
  if (!has("height") || has("length") === has("width")) return <GrainHint />;
  const text = has("width")
    ? t`Width becomes the length, along the grain, and Height becomes the width`
    : t`Grain runs along the length, and Height becomes the width`;
  return <GrainHint text={text} />;
}
