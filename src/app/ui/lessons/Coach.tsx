import type { ReactElement } from "react";
import { useSelected } from "../store-context.ts";
import { ExercisePanel } from "./ExercisePanel.tsx";
import { LessonPanel } from "./LessonPanel.tsx";
import { useCourse, usePractice } from "./use-practice.ts";
import "./Coach.css";

/** Takes the place of the job's pane during a lesson or an exercise. */
export function Coach(): ReactElement | null {
  const current = useCourse((course) => course.current);
  const exercise = useSelected(usePractice().contest, (contest) => contest.exercise);
  return current ? <LessonPanel current={current} /> : exercise && <ExercisePanel exercise={exercise} />;
}
