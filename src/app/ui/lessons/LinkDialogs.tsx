import { useCallback, useState, type ReactElement } from "react";
import { whyUnsolvable } from "../../../core/job-problems.ts";
import type { Job } from "../../../core/job.ts";
import { say, t } from "../../../core/message.ts";
import type { Layout } from "../../../core/plan.ts";
import { hasSheetPrices, withoutSheetPrices } from "../../../core/prices.ts";
import { LONGEST_STUDENT_NAME, writeAnswerLink, writeExerciseLink } from "../../../formats/link/exercise-link.ts";
import { asExercise } from "../../lessons/exercises.ts";
import { draftText } from "../../storage/document.ts";
import { isLoopback } from "../../store/saving/sharing.ts";
import { rememberHandOut } from "../../store/practice/hand-outs.ts";
import { Switch } from "../controls/Switch.tsx";
import { LinkBox, useLink } from "../share/LinkBox.tsx";
import { usePlanner } from "../store-context.ts";
import { Dialog } from "../controls/Dialog.tsx";
import { Warning } from "../controls/Warning.tsx";

function Link({ write }: { readonly write: () => Promise<string | null> }): ReactElement | null {
  const link = useLink(write);
  if (link === undefined) return null;
  if (link === null) return <Warning>{t`This job is too large for a link.`}</Warning>;
  return (
    <>
      {isLoopback(location.hostname) && (
        <Warning>{t`This link opens only on this computer, because its address is ${location.hostname}. To reach a class, put Sheetwise on a static host, as its README describes.`}</Warning>
      )}
      <LinkBox link={link} />
    </>
  );
}

export function HandOutDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  const job = usePlanner((state) => state.job);
  const [draft] = Object.values(usePlanner((state) => state.drafts));
  const obstacle = draft ? draftText(draft) : whyUnsolvable(asExercise(job));
  const [includesPrices, setIncludesPrices] = useState(false);
  const write = useCallback(async () => {
    const fragment = await writeExerciseLink(asExercise(includesPrices ? job : withoutSheetPrices(job)));
    if (fragment) rememberHandOut(fragment);
    return fragment;
  }, [job, includesPrices]);
  return (
    <Dialog title={t`Hand out as an exercise`} width={590} onClose={onClose}>
      <p className="soft">{t`The link holds this job, without its plan or pins. Students lay it out by hand and send you a link back, which is checked and scored when you open it. Nothing is uploaded.`}</p>
      {!obstacle && hasSheetPrices(job) && (
        <Switch label={t`Include prices`} isOn={includesPrices} onChange={setIncludesPrices} />
      )}
      {obstacle ? <Warning>{say(obstacle)}</Warning> : <Link write={write} />}
    </Dialog>
  );
}

interface HandInProps {
  readonly job: Job;
  readonly layouts: readonly Layout[];
  readonly onClose: () => void;
}

export function HandInDialog({ job, layouts, onClose }: HandInProps): ReactElement {
  const [student, setStudent] = useState("");
  const write = useCallback(() => writeAnswerLink({ job, layouts, student: student.trim() }), [job, layouts, student]);
  return (
    <Dialog title={t`Hand in your answer`} width={590} onClose={onClose}>
      <p className="soft">{t`The link holds your layout and your name. Send it to your teacher. Nothing is uploaded.`}</p>
      <label className="box">
        <input
          aria-label={t`Your name`}
          placeholder={t`Your name`}
          autoComplete="name"
          maxLength={LONGEST_STUDENT_NAME}
          value={student}
          onChange={(event) => setStudent(event.target.value)}
        />
      </label>
      <Link write={write} />
    </Dialog>
  );
}
