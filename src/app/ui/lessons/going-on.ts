import type { Lesson } from "../../lessons/lesson.ts";
import { LESSONS } from "../../lessons/lessons.ts";
import type { Sitting } from "../../store/practice/course.ts";
import { course, desk } from "../../store/practice/practice.ts";
import { planner } from "../../store/store.ts";

export function lessonAfter(lesson: Lesson): Lesson | undefined {
  return LESSONS[LESSONS.indexOf(lesson) + 1];
}

/** After the last lesson comes the list of lessons, over the user's own job. */
export function goOn({ lesson, index }: Sitting): void {
  const next = lessonAfter(lesson);
  if (index + 1 < lesson.steps.length) return course().open(lesson, index + 1);
  if (next) return course().open(next);
  desk.clear();
  planner().showLearnView("lessons");
}

export function goBack({ lesson, index }: Sitting): void {
  const earlier: Lesson | undefined = LESSONS[LESSONS.indexOf(lesson) - 1];
  if (index > 0 || !earlier) course().open(lesson, Math.max(0, index - 1));
  else course().open(earlier, earlier.steps.length - 1);
}
