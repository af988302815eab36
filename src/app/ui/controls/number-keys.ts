import type { InputHTMLAttributes } from "react";
import type { Unit } from "../../../core/length.ts";

/** What a length needs beyond a number pad: inches are typed as 23 15/16. */
export const lengthKeys = (unit: Unit): string => (unit === "in" ? " /" : "");

/** Brings up a phone's number pad, and above it a key for each character of `keys`. Without `keys`, the box takes text. */
export function numberInput(
  keys: string | undefined,
): InputHTMLAttributes<HTMLInputElement> & { "data-keys"?: string } {
  return keys === undefined ? {} : { inputMode: "decimal", "data-keys": keys };
}
