import * as z from "zod/mini";
import { verbatim, type Message } from "../core/message.ts";
import { isObject } from "./json.ts";

const DEEPEST = 16;
const MOST_CHARACTERS = 100_000;
/** Lingui reads a backslash as an escape, and `say` marks its values with U+E000. */
const RESERVED = /[\\\uE000]/;

/** A message from storage or a file, which is safe to say. A finished sentence stays as it is. */
export const STORED_MESSAGE: z.ZodMiniType<Message> = z.union([
  z.pipe(z.string(), z.transform(verbatim)),
  z.custom<Message>((value) => isObject(value) && roomAfter(value, MOST_CHARACTERS, DEEPEST) >= 0),
]);

/** Negative for what is too large, or is no value of a message. */
function roomAfter(value: unknown, room: number, depth: number): number {
  if (typeof value === "string") return room - value.length;
  if (typeof value === "number") return room;
  if (room < 0 || depth === 0 || !isObject(value)) return -1;
  const { id, values } = value;
  if (typeof id !== "string" || id.length > room || RESERVED.test(id) || !Array.isArray(values)) return -1;
  // Each value is used once, or a short message could swell with every level.
  const places = Array.from(id.matchAll(/\{(\d+)[,}]/g), ([, place]) => Number(place));
  if (places.length !== values.length || places.some((place, at) => place !== at)) return -1;
  return places.reduce((left, place) => roomAfter(values[place], left, depth - 1), room - id.length);
}
