import { Check, ChevronRight } from "lucide-react";
import type { ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { EXERCISES } from "../../lessons/exercises.ts";
import { LESSONS } from "../../lessons/lessons.ts";
import { nameOf } from "../../store/keeping/stored-job.ts";
import { desk, startExercise, startLesson, useCourse } from "../../store/practice/practice.ts";
import { Dialog } from "../controls/Dialog.tsx";
import "./Choosers.css";

interface Choice {
  readonly title: string;
  readonly summary: string;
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
              <b>{title}</b> <span className="soft">{summary}</span>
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
  const finished = useCourse((course) => course.finished);
  const choices = LESSONS.map((lesson) => ({
    ...lesson,
    isFinished: finished.includes(lesson.id),
    start: () => startLesson(lesson),
  }));
  return (
    <Dialog title={t`Lessons`} width={520} onClose={onClose}>
      <p className="soft">{t`Each takes a few minutes, and is done on the sheet. Your own job waits as you left it.`}</p>
      <Choices choices={choices} onClose={onClose} />
    </Dialog>
  );
}

export function ExercisesDialog({ onClose }: Props): ReactElement {
  const own = { job: desk.ownJob(), description: t`Your open job, on empty sheets` };
  const choices = [...EXERCISES, own].map(({ job, description }) => ({
    title: nameOf(job),
    summary: description,
    start: () => startExercise(job),
  }));
  return (
    <Dialog title={t`Beat the solver`} width={520} onClose={onClose}>
      <p className="soft">{t`Lay the parts out by hand, and see how close you come. Your own job waits as you left it.`}</p>
      <Choices choices={choices} onClose={onClose} />
    </Dialog>
  );
}
