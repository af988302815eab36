import { Send } from "lucide-react";
import { useEffect, useMemo, useRef, useState, type ReactElement } from "react";
import { checkLayouts, faultText } from "../../../core/check.ts";
import { finishEdit } from "../../../core/edit/finish.ts";
import { say, t } from "../../../core/message.ts";
import type { Layout } from "../../../core/plan.ts";
import { scoreOf } from "../../lessons/score.ts";
import { examined } from "../../storage/document.ts";
import type { Exercise } from "../../store/practice/contest.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Button } from "../controls/Button.tsx";
import { Warning } from "../controls/Warning.tsx";
import { useIsNarrow } from "../shell/use-is-narrow.ts";
import { CoachHead } from "./CoachHead.tsx";
import { HandInDialog } from "./LinkDialogs.tsx";
import { Origin } from "./Origin.tsx";
import { PartList } from "./PartList.tsx";
import { Rules } from "./Rules.tsx";
import { boundText, goalText, resultText, standingText } from "./score-words.ts";

const MOST_FAULTS = 5;

interface Props {
  readonly exercise: Exercise;
}

function ScoreCard({ exercise, layouts }: Props & { readonly layouts: readonly Layout[] }): ReactElement {
  const { job, solvers, failure, answer } = exercise;
  const score = useMemo(() => solvers && scoreOf(job, layouts, solvers), [job, layouts, solvers]);
  const faults = useMemo(() => checkLayouts(job, layouts), [job, layouts]);
  const percent = score && "percent" in score ? score.percent : null;
  const bound = solvers && boundText(job, solvers);
  return (
    <>
      <div className="coach-score" data-standing={score?.standing}>
        <p role="status">
          {percent !== null && <strong>{percent}% </strong>}
          {score && solvers ? standingText(score, solvers) : failure ? t`No score` : t`The solver is at work…`}
        </p>
        <div className="yield-bar">
          <div style={{ width: `${Math.min(100, percent ?? 0)}%` }} />
        </div>
        <dl>
          <div>
            <dt>{answer ? t`This answer` : t`Your layout`}</dt>
            <dd>{faults.length > 0 ? t`Not valid` : resultText(job, layouts)}</dd>
          </div>
          <div>
            <dt>{solvers?.status === "optimal" ? t`Proven optimum` : t`Solver's best`}</dt>
            <dd>{solvers ? resultText(job, solvers.layouts) : "–"}</dd>
          </div>
        </dl>
        {bound && <p className="soft">{t`${bound}.`}</p>}
      </div>
      {failure && <Warning>{t`The solver stopped early. ${failure}`}</Warning>}
      {faults.slice(0, MOST_FAULTS).map((fault, index) => (
        <Warning key={index}>{say(faultText(fault))}</Warning>
      ))}
    </>
  );
}

export function ExercisePanel({ exercise }: Props): ReactElement | null {
  const planner = usePlannerNow();
  const { job, answer, solvers } = exercise;
  const jobId = usePlanner((state) => state.jobId);
  const shown = usePlanner((state) => (state.job === job ? state.solved?.plan.layouts : undefined));
  const [isHandingIn, setHandingIn] = useState(false);
  const isNarrow = useIsNarrow();
  const body = useRef<HTMLDivElement>(null);
  // The button that led here is gone, and a screen reader should start at the task.
  useEffect(() => body.current?.focus({ preventScroll: true }), [job]);
  if (!shown) return null;
  const show = (layouts: readonly Layout[]): void =>
    planner().replacePlan(examined(job, finishEdit(job, layouts, null)));
  const handIn = !answer && (
    <Button look="primary" className="coach-next" isDisabled={shown.length === 0} onPress={() => setHandingIn(true)}>
      <Send /> {t`Hand in…`}
    </Button>
  );

  return (
    <div className="coach">
      <CoachHead
        kind={answer?.student ? t`Answer from ${answer.student}` : answer ? t`Answer` : t`Beat the solver`}
        title={job.name || t`Exercise`}
      >
        {/* On a phone, the list of parts needs the footer's room. */}
        {isNarrow && handIn}
      </CoachHead>
      <div ref={body} className="coach-body" tabIndex={0} role="group" aria-label={t`Score and rules`}>
        {!answer && <p>{goalText(job)}</p>}
        {/* An answer keeps its own score, whatever is then tried on the sheet. */}
        <ScoreCard exercise={exercise} layouts={answer?.layouts ?? shown} />
        {answer && <Origin key={jobId} job={job} />}
        <Rules job={job} />
        <PartList job={job} />
        {!answer && (
          <p className="soft">{t`Drag a part up from the tray under the sheet, or choose it and then its place.`}</p>
        )}
      </div>
      <footer className="coach-actions">
        {answer && (
          <Button
            look="outlined"
            isDisabled={shown === answer.layouts && !solvers}
            onPress={() => show(shown === answer.layouts && solvers ? solvers.layouts : answer.layouts)}
          >
            {shown === answer.layouts ? t`Show the solver's layout` : t`Show the answer`}
          </Button>
        )}
        {!isNarrow && handIn}
      </footer>
      {isHandingIn && <HandInDialog job={job} layouts={shown} onClose={() => setHandingIn(false)} />}
    </div>
  );
}
