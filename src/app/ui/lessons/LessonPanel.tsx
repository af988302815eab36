import { ArrowRight, Check, CircleCheck, CircleDashed, Lightbulb, Play, RotateCcw } from "lucide-react";
import { useEffect, useRef, useState, type ReactElement } from "react";
import { say, t } from "../../../core/message.ts";
import { LESSONS } from "../../lessons/lessons.ts";
import { workOf, type OpenLesson } from "../../store/practice/course.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Button, IconButton } from "../controls/Button.tsx";
import { CoachHead } from "./CoachHead.tsx";
import { goOn, lessonAfter, usePractice } from "./use-practice.ts";

function Task({ current }: { readonly current: OpenLesson }): ReactElement {
  const planner = usePlannerNow();
  const practice = usePractice();
  const course = practice.course.getState;
  const { lesson, index, isDone } = current;
  const step = lesson.steps[index];
  const progress = usePlanner((state) => state.job === step.job && step.progress && say(step.progress(workOf(state))));
  const [hasHint, setHasHint] = useState(false);
  const [body, news] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  // The button that led here is gone, and a screen reader should start at the new text.
  useEffect(() => body.current?.focus({ preventScroll: true }), [body]);
  useEffect(() => {
    if (isDone || hasHint) news.current?.scrollIntoView({ block: "nearest" });
    if (isDone && planner().tool === "knife") planner().setTool("select");
  }, [isDone, hasHint, news, planner]);

  const isLast = index === lesson.steps.length - 1;
  return (
    <>
      <div ref={body} className="coach-body" tabIndex={-1}>
        <p>{say(step.text)}</p>
        <div className="coach-task" data-done={isDone || undefined}>
          {isDone ? <CircleCheck aria-label={t`Done`} /> : <CircleDashed />}
          <p>
            <strong>{say(step.task)}</strong> {!isDone && progress && <span role="status">{progress}</span>}
          </p>
        </div>
        <div ref={news} aria-live="polite">
          {isDone ? (
            <p className="coach-moral">{say(step.moral)}</p>
          ) : (
            hasHint && <p className="coach-hint">{say(step.hint)}</p>
          )}
        </div>
      </div>
      <footer className="coach-actions">
        <Button look="outlined" isDisabled={isDone} aria-expanded={hasHint} onPress={() => setHasHint(!hasHint)}>
          <Lightbulb /> {t`Hint`}
        </Button>
        <Button look="outlined" onPress={course().showMe}>
          <Play /> {t`Show me`}
        </Button>
        <IconButton icon={RotateCcw} label={t`Start this step again`} onPress={() => course().open(lesson, index)} />
        <Button look="primary" className="coach-next" isDisabled={!isDone} onPress={() => goOn(practice, current)}>
          {!isLast ? t`Next` : lessonAfter(lesson) ? t`Next lesson` : t`Finish`} <ArrowRight />
        </Button>
      </footer>
    </>
  );
}

export function LessonPanel({ current }: { readonly current: OpenLesson }): ReactElement {
  const course = usePractice().course.getState;
  const { lesson, index, passed } = current;
  return (
    <div className="coach">
      <CoachHead kind={t`Lesson ${LESSONS.indexOf(lesson) + 1} of ${LESSONS.length}`} title={say(lesson.title)}>
        <nav className="coach-steps" aria-label={t`Steps`}>
          {lesson.steps.map((_, each) => (
            <button
              key={each}
              type="button"
              aria-label={passed.includes(each) ? t`Step ${each + 1}, done` : t`Step ${each + 1}`}
              aria-current={each === index ? "step" : undefined}
              data-passed={passed.includes(each) || undefined}
              onClick={() => course().open(lesson, each)}
            >
              {passed.includes(each) ? <Check /> : each + 1}
            </button>
          ))}
        </nav>
      </CoachHead>
      <Task key={`${lesson.id} ${index}`} current={current} />
    </div>
  );
}
