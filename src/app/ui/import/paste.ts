import { t } from "../../../core/message.ts";
import { messageOf } from "../../store/error-text.ts";
import { planner } from "../../store/store.ts";
import type { PastePlace } from "./paste-range.ts";

/** A spreadsheet ends even a single cell with a line break. */
export function isRange(text: string): boolean {
  return /[\t\r\n]/.test(text.trim());
}

export function pasteRange(text: string, place?: PastePlace): void {
  import("./paste-range.ts")
    .then(({ takeRange }) => takeRange(text, place))
    .catch((error: unknown) =>
      planner().notify({ topic: "edit", title: t`Nothing was pasted`, detail: messageOf(error) }),
    );
}
