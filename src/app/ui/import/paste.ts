import { textOf } from "../../../core/input-error.ts";
import { msg } from "../../../core/message.ts";
import type { PlannerStore } from "../../store/state.ts";
import { store as ownStore } from "../../store/store.ts";
import { usePlannerStore } from "../store-context.ts";
import type { PastePlace } from "./paste-range.ts";

/** A spreadsheet ends even a single cell with a line break. */
export function isRange(text: string): boolean {
  return /[\t\r\n]/.test(text.trim());
}

export function usePasteRange(): (text: string, place?: PastePlace) => void {
  const store = usePlannerStore();
  return (text, place) => paste(store, text, place);
}

function paste(store: PlannerStore, text: string, place?: PastePlace): void {
  import("./paste-range.ts")
    .then(({ takeRange }) => takeRange(store, text, place))
    .catch((error: unknown) =>
      store.getState().notify({ topic: "edit", title: msg`Nothing was pasted`, detail: textOf(error) }),
    );
}

export const pasteRange = paste.bind(null, ownStore); // TEMPORARY: use usePasteRange
