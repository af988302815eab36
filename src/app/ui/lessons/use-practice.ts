import type { Course } from "../../store/practice/course.ts";
import { practiceOf, type Practice } from "../../store/practice/practice.ts";
import { usePlannerStore, useSelected } from "../store-context.ts";

export const usePractice = (): Practice => practiceOf(usePlannerStore());

export const useCourse = <Value>(selector: (course: Course) => Value): Value =>
  useSelected(usePractice().course, selector);
