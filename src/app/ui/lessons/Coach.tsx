import type { ReactElement } from "react";
import { useContest, useCourse } from "../../store/practice/practice.ts";
import { ExercisePanel } from "./ExercisePanel.tsx";
import { LessonPanel } from "./LessonPanel.tsx";
import "./Coach.css";

/** Takes the place of the job's pane during a lesson or an exercise. */
export function Coach(): ReactElement | null {
  const sitting = useCourse((course) => course.sitting);
  const exercise = useContest((contest) => contest.exercise);
  return sitting ? <LessonPanel sitting={sitting} /> : exercise && <ExercisePanel exercise={exercise} />;
}
