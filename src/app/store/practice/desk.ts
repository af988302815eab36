import { msg } from "../../../core/message.ts";
import { documentOf, examined, isPractice, newDocument, newPracticeId } from "../../storage/document.ts";
import type { Job } from "../../../core/job.ts";
import type { Plan } from "../../../core/plan.ts";
import { keeperOf } from "../keeping/keeper-of.ts";
import type { PlannerStore, State } from "../state.ts";
import { AT_REST, NOTHING_CHOSEN } from "../view/view-slice.ts";

/** Lends the page's canvas and hand tools to a job that is never saved, while the user's own waits aside. */
export interface Desk {
  /** Shows a job that cannot be changed or solved, with a fresh history. */
  readonly lay: (job: Job, plan: Plan) => void;
  /** Brings the user's job back as it was, with its undo steps. */
  readonly clear: () => void;
  readonly ownJob: () => Job;
}

interface Aside {
  readonly state: State;
  readonly history: Pick<ReturnType<PlannerStore["temporal"]["getState"]>, "pastStates" | "futureStates">;
  readonly wasSolving: boolean;
}

type Locked = Pick<State, "edit" | "solve" | "keepImproving" | "togglePin" | "fillLeftover" | "takeStock" | "setTool">;

function lockedIn({ edit, solve, keepImproving, togglePin, fillLeftover, takeStock, setTool }: State): Locked {
  return { edit, solve, keepImproving, togglePin, fillLeftover, takeStock, setTool };
}

function locksOn({ notify, setTool }: State): Locked {
  const detail = msg`In a lesson or an exercise the job is fixed, and the layout is yours to make.`;
  const refuse = async (): Promise<void> => notify({ topic: "edit", isCalm: true, title: msg`Only by hand`, detail });
  return {
    ...{ edit: refuse, solve: refuse, keepImproving: refuse, togglePin: refuse, fillLeftover: refuse },
    takeStock() {},
    setTool: (tool) => (tool === "sheet" || tool === "defect" ? void refuse() : setTool(tool)),
  };
}

/** `onCleared` is also called when the user opens another job over the lent one. */
export function createDesk(store: PlannerStore, onCleared: () => void): Desk {
  const { temporal } = store;
  let aside: Aside | null = null;

  function setAside(): Aside {
    const wasSolving = store.getState().run !== null;
    store.getState().leaveSolve();
    keeperOf(store).standAside();
    const { pastStates, futureStates } = temporal.getState();
    return { state: store.getState(), history: { pastStates, futureStates }, wasSolving };
  }

  store.subscribe(() => {
    if (!aside || isPractice(store.getState())) return;
    const { state, history } = aside;
    aside = null;
    store.setState(lockedIn(state));
    onCleared();
    // The step that opened the other job is recorded after this. Undoing it must lead to the user's job.
    queueMicrotask(() => {
      if (!temporal.getState().pastStates.some(({ jobId = "" }) => isPractice({ jobId }))) return;
      const own = { ...documentOf(state), planRevision: state.planRevision };
      temporal.setState({ pastStates: [...history.pastStates, own], futureStates: [] });
    });
  });

  return {
    ownJob: () => (aside?.state ?? store.getState()).job,

    lay(job, plan) {
      const own = aside ?? setAside();
      const document = { ...newDocument(job, examined(job, plan)), jobId: newPracticeId() };
      store.setState({ ...document, ...locksOn(own.state), ...NOTHING_CHOSEN, ...AT_REST, remark: null });
      store.setState({ pane: "pattern", isAtSaw: false, learnView: null });
      aside = own;
      temporal.getState().clear();
    },

    clear() {
      if (!aside) return;
      const { state, history, wasSolving } = aside;
      const { planRevision, activeSheet, activeLayout, overview, pane, colouring } = state;
      aside = null;
      store.setState({ ...documentOf(state), ...lockedIn(state), planRevision, remark: null });
      store.setState({ activeSheet, activeLayout, overview, pane, colouring });
      temporal.setState(history);
      onCleared();
      if (wasSolving) void state.keepImproving();
    },
  };
}
