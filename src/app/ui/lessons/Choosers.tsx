import { Check, ChevronRight } from "lucide-react";
import { useState, type ReactElement } from "react";
import type { Job } from "../../../core/job.ts";
import { msg, say, t, type Message } from "../../../core/message.ts";
import { asExercise, EXERCISES } from "../../lessons/exercises.ts";
import { LESSONS } from "../../lessons/lessons.ts";
import { exerciseId, savedPractice } from "../../storage/practice-record.ts";
import { nameOf } from "../../store/saving/stored-job.ts";
import { startExercise, startLesson } from "../../store/practice/practice.ts";
import { Dialog } from "../controls/Dialog.tsx";
import { useCourse, usePractice } from "./use-practice.ts";
import "./Choosers.css";

interface Choice {
  readonly title: string;
  readonly summary: Message;
  readonly isFinished?: boolean;
  readonly isBegun?: boolean;
  readonly start: () => void;
}

interface Props {
  readonly onClose: () => void;
}

function Choices({ choices, onClose }: Props & { readonly choices: readonly Choice[] }): ReactElement {
  return (
    <ol className="choosers">
      {choices.map(({ title, summary, isFinished, isBegun, start }, index) => (
        <li key={index}>
          <button
            type="button"
            onClick={() => {
              onClose();
              start();
            }}
          >
            <i data-finished={isFinished || undefined} aria-hidden>
              {isFinished ? <Check /> : index + 1}
            </i>
            <span>
              <b>{title}</b> <span className="soft">{say(summary)}</span>
            </span>
            {isFinished ? <em>{t`Finished`}</em> : isBegun && <small>{t`Continue`}</small>}
            <ChevronRight />
          </button>
        </li>
      ))}
    </ol>
  );
}

export function LessonsDialog({ onClose }: Props): ReactElement {
  const practice = usePractice();
  const finished = useCourse((course) => course.finished);
  const [saved] = useState(() => savedPractice());
  const choices = LESSONS.map((lesson) => ({
    title: say(lesson.title),
    summary: lesson.summary,
    isFinished: finished.includes(lesson.id),
    isBegun: saved.some(({ id }) => id === lesson.id),
    start: () => startLesson(practice, lesson),
  }));
  return (
    <Dialog title={t`Lessons`} width={520} onClose={onClose}>
      <p className="soft">{t`Each takes a few minutes, and is done on the sheet. Your own job waits as you left it.`}</p>
      <Choices choices={choices} onClose={onClose} />
    </Dialog>
  );
}

export function ExercisesDialog({ onClose }: Props): ReactElement {
  const practice = usePractice();
  const own = { job: practice.store.own.getState().job, description: msg`Your open job, on empty sheets` };
  const [begun] = useState(() => savedPractice().filter(({ place, layouts }) => !place && layouts.length > 0));
  const idOf = (job: Job): string => exerciseId(asExercise(job));
  const offered = [...EXERCISES, own];
  const ids = offered.map(({ job }) => idOf(job));
  const earlier = begun.flatMap(({ id, job }) => (ids.includes(id) ? [] : { job, description: msg`Begun earlier` }));
  const choices = [...offered, ...earlier].map(({ job, description }) => ({
    isBegun: begun.some(({ id }) => id === idOf(job)),
    title: nameOf(job),
    summary: description,
    start: () => startExercise(practice, job),
  }));
  return (
    <Dialog title={t`Beat the solver`} width={520} onClose={onClose}>
      <p className="soft">{t`Lay the parts out by hand, and see how close you come. Your own job waits as you left it.`}</p>
      <Choices choices={choices} onClose={onClose} />
    </Dialog>
  );
}
