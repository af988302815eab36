import { createElement, Fragment, type ReactElement, type ReactNode } from "react";
import { idOf, translated } from "../../../core/message.ts";

/** Like `t`, for a sentence with elements in it: rich`Press ${<kbd>K</kbd>} to cut` */
export function rich(strings: TemplateStringsArray, ...values: ReactNode[]): ReactElement {
  return createElement(Fragment, null, ...translated(idOf(strings), values));
}
