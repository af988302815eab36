import type { StoreApi } from "zustand";
import { textOf } from "../../../core/input-error.ts";
import type { Job } from "../../../core/job.ts";
import { msg } from "../../../core/message.ts";
import { onceFor } from "../../../core/once-for.ts";
import { isObject } from "../../../formats/json.ts";
import {
  readAnswerLink,
  readExerciseLink,
  writeAnswerLink,
  writeExerciseLink,
} from "../../../formats/link/exercise-link.ts";
import type { Lesson } from "../../lessons/lesson.ts";
import { LESSONS } from "../../lessons/lessons.ts";
import { setOpenPractice } from "../../storage/open-practice.ts";
import { savedPractice } from "../../storage/practice-record.ts";
import { createPlannerStore } from "../create-store.ts";
import type { PlannerStore } from "../state.ts";
import { createContest, type Contest, type Start } from "./contest.ts";
import { createCourse, type Course } from "./course.ts";

export interface Practice {
  readonly store: PlannerStore;
  readonly course: StoreApi<Course>;
  readonly contest: StoreApi<Contest>;
}

/** The lessons and exercises of the user's store, with the store that they are worked in. */
export const practiceOf = ({ own }: PlannerStore): Practice => madeFor(own);

const madeFor = onceFor((own: PlannerStore): Practice => {
  const store = createPlannerStore(own.solver, own);
  const practice = { store, course: createCourse(store), contest: createContest(store) };
  store.onCommit(() => void keepInAddress(practice));
  own.subscribe((state, before) => before.practice && !state.practice && closeExercise(practice));
  return practice;
});

function closeExercise({ contest }: Practice): void {
  contest.getState().close();
  setOpenPractice(null);
  leaveAddress();
}

/** The exercise stays in the tab's history, so the browser's Back button leads to the work on it. */
function leaveAddress(): void {
  if (/^#(exercise|answer)=/.test(location.hash)) history.pushState(null, "", location.pathname + location.search);
}

export function startLesson(practice: Practice, lesson: Lesson): void {
  closeExercise(practice);
  practice.course.getState().close();
  practice.course.getState().begin(lesson);
}

function startContest(practice: Practice, job: Job, start?: Start): void {
  practice.contest.getState().open(job, start);
  practice.course.getState().close();
  void keepInAddress(practice);
}

export function startExercise(practice: Practice, job: Job): void {
  const { notify } = practice.store.getState();
  try {
    startContest(practice, job);
    leaveAddress();
  } catch (error) {
    notify({ topic: "solve", title: msg`This job cannot be an exercise yet`, detail: textOf(error) });
  }
}

/** Goes on with the lesson or the exercise that was open when the page was last left. */
export function resumePractice(store: PlannerStore, id: string): void {
  const [lesson, saved] = [LESSONS.find((each) => each.id === id), savedPractice(id).at(0)];
  if (lesson) practiceOf(store).course.getState().resume(lesson);
  else if (saved) startExercise(practiceOf(store), saved.job);
}

/** The address names the exercise. The tab's history holds the work too, for a browser that stores nothing. */
async function keepInAddress({ store, contest }: Practice): Promise<void> {
  const { exercise } = contest.getState();
  const { solved, job } = store.getState();
  if (exercise?.job !== job || exercise.answer || !solved) return;
  const { layouts } = solved.plan;
  const [address, work] = await Promise.all([writeExerciseLink(job), writeAnswerLink({ job, student: "", layouts })]);
  if (address && contest.getState().exercise?.job === job && store.getState().solved === solved)
    history.replaceState({ work }, "", address);
}

/** Opens an exercise's link or an answer's, or tells the user what is wrong with it. */
export async function openPracticeLink(store: PlannerStore, fragment: string): Promise<void> {
  const { notify, dismiss } = store.getState();
  const kept: unknown = history.state;
  try {
    if (fragment.startsWith("#answer=")) {
      const { job, ...answer } = await readAnswerLink(fragment);
      startContest(practiceOf(store), job, answer);
    } else {
      const work = isObject(kept) && typeof kept.work === "string" ? await readAnswerLink(kept.work) : null;
      startContest(practiceOf(store), await readExerciseLink(fragment), { layouts: work?.layouts });
    }
    dismiss("file");
  } catch (error) {
    notify({ topic: "file", title: msg`The link was not opened`, detail: textOf(error) });
  }
}
