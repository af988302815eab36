import { fitsIn } from "../geometry.ts";
import type { Job } from "../job.ts";
import type { Layout } from "../plan.ts";
import { pickUp, turnHeld } from "./hold.ts";
import { placeAt, roomsUnder, tooSmall } from "./places.ts";
import { putDown } from "./put-down.ts";
import { changeSheets } from "./settle.ts";
import type { EditResult, NodeRef } from "./types.ts";

/** Takes a piece off its sheet, which leaves its parts in the tray. */
export function takeOut(job: Job, layouts: readonly Layout[], ref: NodeRef): EditResult {
  const held = pickUp(job, layouts, ref);
  return held.ok ? changeSheets(job, layouts, new Map([[ref.layout, held.layouts[ref.layout]]]), null) : held;
}

/** Turns a piece, as near as it can be to where it lies. */
export function turn(job: Job, layouts: readonly Layout[], ref: NodeRef): EditResult {
  const lifted = pickUp(job, layouts, ref);
  if (!lifted.ok) return lifted;
  const held = turnHeld(lifted);
  if (!held.ok) return held;
  const [hole] = roomsUnder(held, held.layouts[ref.layout], lifted.piece);
  const place = placeAt(held, { layout: ref.layout }, lifted.piece);
  if (place.ok) return putDown(held, place);
  return fitsIn(held.piece, hole.rect) ? place : tooSmall(held, hole.rect);
}
