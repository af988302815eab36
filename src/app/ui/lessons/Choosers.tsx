import { Check, ChevronRight } from "lucide-react";
import type { ReactElement } from "react";
import { msg, say, t, type Message } from "../../../core/message.ts";
import { EXERCISES } from "../../lessons/exercises.ts";
import { LESSONS } from "../../lessons/lessons.ts";
import { nameOf } from "../../store/saving/stored-job.ts";
import { startExercise, startLesson } from "../../store/practice/practice.ts";
import { Dialog } from "../controls/Dialog.tsx";
import { useCourse, usePractice } from "./use-practice.ts";
import "./Choosers.css";

interface Choice {
  readonly title: string;
  readonly summary: Message;
  readonly isFinished?: boolean;
  readonly start: () => void;
}

interface Props {
  readonly onClose: () => void;
}

function Choices({ choices, onClose }: Props & { readonly choices: readonly Choice[] }): ReactElement {
  return (
    <ol className="choosers">
      {choices.map(({ title, summary, isFinished, start }, index) => (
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
            {isFinished && <em>{t`Finished`}</em>}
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
  const choices = LESSONS.map((lesson) => ({
    title: say(lesson.title),
    summary: lesson.summary,
    isFinished: finished.includes(lesson.id),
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
  const choices = [...EXERCISES, own].map(({ job, description }) => ({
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
