import * as z from "zod/mini";
import { createStore, type StoreApi } from "zustand";
import { checkLayouts } from "../../../core/check.ts";
import { finishEdit } from "../../../core/edit/finish.ts";
import type { Layout } from "../../../core/plan.ts";
import type { Lesson } from "../../lessons/lesson.ts";
import { afterMove, workFrom, type Move, type Work } from "../../lessons/work.ts";
import { setOpenPractice } from "../../storage/open-practice.ts";
import { savedPractice, savePractice } from "../../storage/practice-record.ts";
import { readListPreference, writePreference } from "../../storage/preferences.ts";
import type { PlannerStore, State } from "../state.ts";
import { layOut } from "./lay-out.ts";

const PREFERENCE = "lessons";
const MOVE_PAUSE_MS = 650;

export interface OpenLesson {
  readonly lesson: Lesson;
  readonly index: number;
  /** The steps whose task has been done. */
  readonly passed: readonly number[];
  /** Whether the open step's task has been done since it was laid out. */
  readonly isDone: boolean;
}

export interface Course {
  readonly current: OpenLesson | null;
  /** The ids of the lessons whose every step was done, on this visit or an earlier one. */
  readonly finished: readonly string[];
  /** Lays a step out afresh. */
  readonly open: (lesson: Lesson, index?: number) => void;
  /** Goes on where the lesson was left, with the work on that step. */
  readonly resume: (lesson: Lesson) => void;
  /** Resumes a lesson, or starts one that is finished from its first step. */
  readonly begin: (lesson: Lesson) => void;
  /** Plays the step's solution. Asked again meanwhile, it skips to the end. */
  readonly showMe: () => void;
  readonly close: () => void;
}

export function workOf({ job, solved, selected, step, remark }: State): Work {
  return { job, layouts: solved?.plan.layouts ?? [], selected, step, refusal: remark?.isRefusal ? remark.text : null };
}

const readFinished = (): string[] => readListPreference(PREFERENCE, z.string());

function savedStep({ id, steps }: Lesson): (Omit<OpenLesson, "lesson"> & Pick<Work, "layouts">) | null {
  const saved = savedPractice(id).at(0);
  if (!saved?.place || saved.place.index >= steps.length) return null;
  return { ...saved.place, passed: saved.place.passed.filter((step) => step < steps.length), layouts: saved.layouts };
}

export function createCourse(store: PlannerStore): StoreApi<Course> {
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

  function show(current: OpenLesson, layouts: readonly Layout[]): void {
    const { job } = current.lesson.steps[current.index];
    course.getState().close();
    layOut(store, job, finishEdit(job, layouts, null));
    course.setState({ current });
  }

  function save(): void {
    const [{ current }, { job, layouts }] = [course.getState(), workOf(store.getState())];
    if (!current) return;
    const { lesson, ...place } = current;
    if (job !== lesson.steps[place.index].job) return;
    savePractice({ id: lesson.id, job, layouts, place });
    setOpenPractice(lesson.id);
  }

  const course = createStore<Course>()((set, get) => ({
    current: null,
    finished: readFinished(),

    open(lesson, index = 0) {
      const { current } = get();
      const { job, start } = lesson.steps[index];
      const passed = (current?.lesson === lesson ? current : savedStep(lesson))?.passed ?? [];
      show({ lesson, index, passed, isDone: false }, workFrom(job, start).layouts);
    },

    resume(lesson) {
      const saved = savedStep(lesson);
      if (!saved) return get().open(lesson);
      const { layouts, ...place } = saved;
      // A later release may have changed the step.
      if (checkLayouts(lesson.steps[place.index].job, layouts).length > 0) get().open(lesson, place.index);
      else show({ lesson, ...place }, layouts);
    },

    begin: (lesson) => (get().finished.includes(lesson.id) ? get().open(lesson) : get().resume(lesson)),

    showMe() {
      const { current, open } = get();
      if (showing) return [...showing.moves].forEach(showNextMove);
      if (!current) return;
      open(current.lesson, current.index);
      const moves = [...current.lesson.steps[current.index].solution];
      showing = { moves, work: workOf(store.getState()), timer: setInterval(showNextMove, MOVE_PAUSE_MS) };
    },

    close() {
      stopShowing();
      set({ current: null });
    },
  }));

  store.subscribe(() => {
    const { current, finished } = course.getState();
    if (!current) return;
    const { lesson, index } = current;
    const work = workOf(store.getState());
    // The student has taken over.
    if (showing && work.layouts !== showing.work.layouts) stopShowing();
    if (current.isDone || work.job !== lesson.steps[index].job || !lesson.steps[index].isDone(work)) return;
    const passed = [...new Set([...current.passed, index])];
    course.setState({ current: { ...current, passed, isDone: true } });
    if (passed.length < lesson.steps.length) return;
    // Another tab may have finished others.
    course.setState({ finished: [...new Set([...finished, ...readFinished(), lesson.id])] });
    writePreference(PREFERENCE, JSON.stringify(course.getState().finished));
  });
  course.subscribe(save);
  store.onCommit(save);
  store.own.subscribe(({ practice }, before) => before.practice && !practice && course.getState().close());
  return course;
}
