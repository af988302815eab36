import { useEffect } from "react";
import { textOf } from "../../../core/input-error.ts";
import { msg, say } from "../../../core/message.ts";
import type { PlannerStore, State } from "../../store/state.ts";
import { usePlannerStore } from "../store-context.ts";
import { refusal } from "./readiness.ts";
import "./printing.css";

type Pages = typeof import("./print-pages.ts");

const NOT_READY = msg`The pages were not ready yet. Close this preview, and choose Print in Sheetwise's own menu.`;
const SIGNS_OF_A_PERSON = ["pointermove", "pointerdown", "keydown"];

let pages: Pages | null = null;

async function loadPages(): Promise<Pages> {
  return (pages ??= await import("./print-pages.ts"));
}

/** For the shortcut and the menu, which can wait for the pages. */
export async function printFrom({ getState: planner }: PlannerStore): Promise<void> {
  const { notify } = planner();
  notify({ topic: "print", isCalm: true, title: msg`Making the pages…`, detail: msg`The print dialog opens next.` });
  try {
    await (await loadPages()).printPlan(planner);
  } catch (error) {
    notify({ topic: "print", title: msg`Nothing was printed`, detail: textOf(error) });
  }
}

/** Paper gets the pages of the PDF or else the reason why not, and never the panes. */
function fillPaper(state: State): void {
  document.getElementById("paper")?.remove();
  const paper = Object.assign(document.createElement("div"), { id: "paper" });
  // The security policy refuses a style element.
  const pageRules = new CSSStyleSheet();
  document.adoptedStyleSheets = [pageRules];
  if (!pages?.putPagesOn(state, paper, pageRules)) {
    paper.append(Object.assign(document.createElement("p"), { textContent: say(refusal(state) ?? NOT_READY) }));
  }
  document.body.append(paper);
}

/**
 * A print from the browser's own menu waits for nothing, so its pages are made ahead. That starts only once
 * somebody uses the page, which keeps it out of the first load.
 */
export function usePrinting(): void {
  const store = usePlannerStore();
  useEffect(() => {
    const [listening, waiting] = [new AbortController(), new AbortController()];
    const { signal } = listening;
    const start = (): void => {
      waiting.abort();
      // If the code cannot be loaded now, a print tries again and says so.
      loadPages().then(
        ({ keepPagesReady }) => keepPagesReady(store, signal),
        () => {},
      );
    };
    for (const type of SIGNS_OF_A_PERSON) addEventListener(type, start, { signal: waiting.signal, capture: true });
    addEventListener("beforeprint", () => fillPaper(store.getState()), { signal });
    addEventListener("afterprint", () => document.getElementById("paper")?.remove(), { signal });
    return () => [listening, waiting].forEach((controller) => controller.abort());
  }, [store]);
}
