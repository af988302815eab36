import { InputError } from "../../../core/input-error.ts";
import { listed, msg, type Message } from "../../../core/message.ts";
import { PAPERS, type Paper } from "../../../report/pages/paper.ts";
import { inWorker } from "../../../workers/browser/bridge.ts";
import { addPrintFonts } from "../../../workers/browser/documents-fonts.ts";
import type { Solved } from "../../storage/document.ts";
import { planMeasures } from "../../store/selectors.ts";
import type { PlannerStore, State } from "../../store/state.ts";
import { readChoices } from "./choices.ts";
import { readyPlan, refusal } from "./readiness.ts";

/** How long a plan must stand before its pages are made ahead. */
const SETTLED_MS = 1500;
/** The pages of a larger plan cost too much to make on the chance of a print. */
const MOST_AHEAD = { layouts: 100, parts: 5000 };

interface Printout {
  readonly solved: Solved;
  readonly paper: Paper;
  /** Gives the warnings, once the pages are made. */
  readonly made: Promise<readonly Message[]>;
  pages?: string[];
}

let latest: Printout | null = null;

function printoutOf(solved: Solved, paper = readChoices(solved.job.unit).paper): Printout {
  if (latest?.solved === solved && latest.paper === paper) return latest;
  const made = inWorker("printout", [solved.job, solved.plan, paper]).then(async ({ content, warnings }) => {
    await addPrintFonts(content.hasChinese);
    printout.pages = content.pages;
    return warnings;
  });
  const printout: Printout = { solved, paper, made };
  // Whoever waits for the pages reports the failure. The next print starts afresh.
  made.catch(() => latest === printout && (latest = null));
  return (latest = printout);
}

/** Opens the browser's print dialog once the pages are made. Throws the reason if they cannot be. */
export async function printPlan(planner: () => State, paper?: Paper, signal?: AbortSignal): Promise<void> {
  const solved = readyPlan(planner());
  if (!solved) throw new InputError(refusal(planner())!);
  const printout = printoutOf(solved, paper);
  const warnings = await printout.made;
  if (signal?.aborted) return;
  if (readyPlan(planner()) !== solved)
    throw new InputError(msg`The plan changed while its pages were made. Print it again.`);
  latest = printout;
  planner().dismiss("print");
  const detail = listed(warnings, " ");
  if (warnings.length > 0)
    planner().notify({ topic: "print", isCalm: true, title: msg`Check the printed pages`, detail });
  window.print();
}

/** False if the pages of the plan in view are not made yet. */
export function putPagesOn(state: State, holder: HTMLElement, pageRules: CSSStyleSheet): boolean {
  const solved = readyPlan(state);
  const printout = solved && (latest?.solved === solved ? latest : printoutOf(solved));
  if (!printout?.pages) return false;
  const { width, height } = PAPERS[printout.paper];
  // Not translated: a style sheet.
  pageRules.replaceSync(`@page { size: ${printout.paper}; margin: 0 }`);
  const parser = new DOMParser();
  for (const svg of printout.pages) {
    const page = document.createElement("div");
    // A hair short of the paper, since a page that overruns it by rounding would add a blank one.
    Object.assign(page.style, { width: `${width - 1}pt`, height: `${height - 1}pt` });
    page.append(parser.parseFromString(svg, "image/svg+xml").documentElement);
    holder.append(page);
  }
  return true;
}

/** Makes the pages of each plan that stands for a while, or at once when the person turns to the browser itself. */
export function keepPagesReady({ getState: planner, subscribe }: PlannerStore, signal: AbortSignal): void {
  if (signal.aborted) return;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const prepare = (): void => {
    const solved = readyPlan(planner());
    if (!solved || solved.plan.layouts.length > MOST_AHEAD.layouts) return;
    if (planMeasures(planner())!.parts <= MOST_AHEAD.parts) printoutOf(solved);
  };
  const prepareSoon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(prepare, SETTLED_MS);
  };
  prepareSoon();
  const unsubscribe = subscribe((state, before) => {
    if (state.solved !== before.solved || state.run !== before.run || state.drafts !== before.drafts) prepareSoon();
  });
  addEventListener("blur", prepare, { signal });
  document.documentElement.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && prepare(), {
    signal,
  });
  signal.addEventListener("abort", () => {
    unsubscribe();
    clearTimeout(timer);
  });
}
