import { createStore, type StoreApi } from "zustand";
import { finishEdit } from "../../../core/edit/finish.ts";
import type { Lesson } from "../../lessons/lesson.ts";
import { afterMove, workFrom, type Move, type Work } from "../../lessons/work.ts";
import { readJsonPreference, writePreference } from "../../storage/preferences.ts";
import type { PlannerStore, State } from "../state.ts";
import type { Desk } from "./desk.ts";

const PREFERENCE = "lessons";
const MOVE_PAUSE_MS = 650;

export interface Sitting {
  readonly lesson: Lesson;
  readonly index: number;
  /** The steps whose task has been done. */
  readonly passed: readonly number[];
  /** Whether the open step's task has been done since it was laid out. */
  readonly isDone: boolean;
}

export interface Course {
  readonly sitting: Sitting | null;
  /** The ids of the lessons whose every step was done, on this visit or an earlier one. */
  readonly finished: readonly string[];
  /** Lays a step out afresh. */
  readonly open: (lesson: Lesson, index?: number) => void;
  /** Plays the step's solution. Asked again meanwhile, it skips to the end. */
  readonly showMe: () => void;
  readonly close: () => void;
}

export function workOf({ job, solved, selected, step, remark }: State): Work {
  return { job, layouts: solved?.plan.layouts ?? [], selected, step, refusal: remark?.isRefusal ? remark.text : null };
}

function readFinished(): string[] {
  const saved = readJsonPreference(PREFERENCE);
  return Array.isArray(saved) ? saved.filter((id) => typeof id === "string") : [];
}

export function createCourse(store: PlannerStore, desk: Desk): StoreApi<Course> {
  let showing: { readonly moves: Move[]; readonly timer: ReturnType<typeof setInterval>; work: Work } | null = null;

  function stopShowing(): void {
    clearInterval(showing?.timer);
    showing = null;
  }

  function showNextMove(): void {
    const move = showing?.moves.shift();
    const before = showing?.work;
    if (!showing || !move || !before) return;
    const { job, layouts, selected, step, refusal } = (showing.work = afterMove(before, move));
    if (showing.moves.length === 0) stopShowing();
    const { applyHandEdit, select, seek, refuse } = store.getState();
    if (layouts !== before.layouts) applyHandEdit({ plan: finishEdit(job, layouts, null) });
    select(selected);
    seek(step);
    if (refusal) refuse(refusal);
  }

  const course = createStore<Course>()((set, get) => ({
    sitting: null,
    finished: readFinished(),

    open(lesson, index = 0) {
      const { sitting, close } = get();
      const { job, start } = lesson.steps[index];
      close();
      desk.lay(job, finishEdit(job, workFrom(job, start).layouts, null));
      set({ sitting: { lesson, index, passed: sitting?.lesson === lesson ? sitting.passed : [], isDone: false } });
    },

    showMe() {
      const { sitting, open } = get();
      if (showing) return [...showing.moves].forEach(showNextMove);
      if (!sitting) return;
      open(sitting.lesson, sitting.index);
      const moves = [...sitting.lesson.steps[sitting.index].solution];
      showing = { moves, work: workOf(store.getState()), timer: setInterval(showNextMove, MOVE_PAUSE_MS) };
    },

    close() {
      stopShowing();
      set({ sitting: null });
    },
  }));

  store.subscribe(() => {
    const { sitting, finished } = course.getState();
    if (!sitting) return;
    const { lesson, index } = sitting;
    const work = workOf(store.getState());
    // The student has taken over.
    if (showing && work.layouts !== showing.work.layouts) stopShowing();
    if (sitting.isDone || work.job !== lesson.steps[index].job || !lesson.steps[index].isDone(work)) return;
    const passed = [...new Set([...sitting.passed, index])];
    course.setState({ sitting: { ...sitting, passed, isDone: true } });
    if (passed.length < lesson.steps.length) return;
    // Another tab may have finished others.
    course.setState({ finished: [...new Set([...finished, ...readFinished(), lesson.id])] });
    writePreference(PREFERENCE, JSON.stringify(course.getState().finished));
  });
  return course;
}
