import { useStore } from "zustand";
import type { Job } from "../../../core/job.ts";
import { msg } from "../../../core/message.ts";
import { isObject } from "../../../formats/json.ts";
import {
  readAnswerLink,
  readExerciseLink,
  writeAnswerLink,
  writeExerciseLink,
} from "../../../formats/link/exercise-link.ts";
import { solveInWorkers } from "../../../workers/browser/solve.ts";
import type { Lesson } from "../../lessons/lesson.ts";
import { sentence } from "../error-text.ts";
import { planner, store, THREADS } from "../store.ts";
import { createContest, type Contest, type Start } from "./contest.ts";
import { createCourse, type Course } from "./course.ts";
import { createDesk } from "./desk.ts";

export const desk = createDesk(store, closeAll);
const courseStore = createCourse(store, desk);
const contestStore = createContest(desk, { threads: THREADS, solve: solveInWorkers });

export const course = courseStore.getState;

export function useCourse<Value>(selector: (state: Course) => Value): Value {
  return useStore(courseStore, selector);
}

export function useContest<Value>(selector: (state: Contest) => Value): Value {
  return useStore(contestStore, selector);
}

function closeAll(): void {
  course().close();
  contestStore.getState().close();
  leaveAddress();
}

/** The exercise stays in the tab's history, so the browser's Back button leads to the work on it. */
function leaveAddress(): void {
  if (/^#(exercise|answer)=/.test(location.hash)) history.pushState(null, "", location.pathname + location.search);
}

export function startLesson(lesson: Lesson): void {
  closeAll();
  course().open(lesson);
}

function startContest(job: Job, start?: Start): void {
  contestStore.getState().open(job, start);
  course().close();
  void keepInAddress();
}

export function startExercise(job: Job): void {
  try {
    startContest(job);
    leaveAddress();
  } catch (error) {
    planner().notify({ topic: "solve", title: msg`This job cannot be an exercise yet`, detail: sentence(error) });
  }
}

/** The address names the exercise, and the tab's history holds the work on it, so a reload loses nothing. */
async function keepInAddress(): Promise<void> {
  const { exercise } = contestStore.getState();
  const { solved, job } = planner();
  if (exercise?.job !== job || exercise.answer || !solved) return;
  const { layouts } = solved.plan;
  const [address, work] = await Promise.all([writeExerciseLink(job), writeAnswerLink({ job, student: "", layouts })]);
  if (address && planner().solved === solved) history.replaceState({ work }, "", address);
}

store.subscribe((state, before) => void (state.solved !== before.solved && keepInAddress()));

/** Opens an exercise's link or an answer's, or tells the user what is wrong with it. */
export async function openPracticeLink(fragment: string): Promise<void> {
  const kept: unknown = history.state;
  try {
    if (fragment.startsWith("#answer=")) {
      const { job, ...answer } = await readAnswerLink(fragment);
      startContest(job, answer);
    } else {
      const work = isObject(kept) && typeof kept.work === "string" ? await readAnswerLink(kept.work) : null;
      startContest(await readExerciseLink(fragment), { layouts: work?.layouts });
    }
    planner().dismiss("file");
  } catch (error) {
    planner().notify({ topic: "file", title: msg`The link was not opened`, detail: sentence(error) });
  }
}
