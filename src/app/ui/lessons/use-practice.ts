import type { Lesson } from "../../lessons/lesson.ts";
import { LESSONS } from "../../lessons/lessons.ts";
import type { Course, OpenLesson } from "../../store/practice/course.ts";
import { practiceOf, type Practice } from "../../store/practice/practice.ts";
import { usePlannerStore, useSelected } from "../store-context.ts";

export function lessonAfter(lesson: Lesson): Lesson | undefined {
  return LESSONS[LESSONS.indexOf(lesson) + 1];
}

/** After the last lesson comes the list of lessons, over the user's own job. */
export function goOn({ store, course }: Practice, { lesson, index }: OpenLesson): void {
  const next = lessonAfter(lesson);
  if (index + 1 < lesson.steps.length) return course.getState().open(lesson, index + 1);
  if (next) return course.getState().begin(next);
  store.own.getState().endPractice();
  store.own.getState().showLearnView("lessons");
}

export function goBack({ course }: Practice, { lesson, index }: OpenLesson): void {
  const earlier: Lesson | undefined = LESSONS[LESSONS.indexOf(lesson) - 1];
  if (index > 0 || !earlier) course.getState().open(lesson, Math.max(0, index - 1));
  else course.getState().open(earlier, earlier.steps.length - 1);
}

export const usePractice = (): Practice => practiceOf(usePlannerStore());

export const useCourse = <Value>(selector: (course: Course) => Value): Value =>
  useSelected(usePractice().course, selector);
