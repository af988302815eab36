import { textOf } from "../../../core/input-error.ts";
import { msg } from "../../../core/message.ts";
import { usePlannerStore } from "../store-context.ts";
import type { PastePlace } from "./paste-range.ts";

/** A spreadsheet ends even a single cell with a line break. */
export function isRange(text: string): boolean {
  return /[\t\r\n]/.test(text.trim());
}

export function usePasteRange(): (text: string, place?: PastePlace) => void {
  const store = usePlannerStore();
  return (text, place) => {
    import("./paste-range.ts")
      .then(({ takeRange }) => takeRange(store, text, place))
      .catch((error: unknown) =>
        store.getState().notify({ topic: "edit", title: msg`Nothing was pasted`, detail: textOf(error) }),
      );
  };
}
