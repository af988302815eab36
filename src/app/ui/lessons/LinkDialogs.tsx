import { useEffect, useState, type ReactElement } from "react";
import { whyUnsolvable } from "../../../core/job-problems.ts";
import type { Job } from "../../../core/job.ts";
import { say, t } from "../../../core/message.ts";
import type { Layout } from "../../../core/plan.ts";
import { LONGEST_STUDENT_NAME, writeAnswerLink, writeExerciseLink } from "../../../formats/link/exercise-link.ts";
import { asExercise } from "../../lessons/exercises.ts";
import { draftText } from "../../storage/document.ts";
import { isLoopback } from "../../store/keeping/sharing.ts";
import { rememberHandOut } from "../../store/practice/hand-outs.ts";
import { usePlanner } from "../store-context.ts";
import { Dialog } from "../controls/Dialog.tsx";
import { Warning } from "../controls/Warning.tsx";
import { LinkBox } from "../share/LinkBox.tsx";
import { MOST_QR_CHARACTERS, QrCode } from "../share/QrCode.tsx";

/** The fragment is undefined while it is first made, and null where it would be too long. */
function Link({ fragment }: { readonly fragment: string | null | undefined }): ReactElement | null {
  if (fragment === undefined) return null;
  if (fragment === null) return <Warning>{t`This job is too large for a link.`}</Warning>;
  const link = location.origin + location.pathname + fragment;
  return (
    <>
      {isLoopback(location.hostname) && (
        <Warning>{t`This link opens only on this computer, because its address is ${location.hostname}. To reach a class, put Sheetwise on a static host, as its README describes.`}</Warning>
      )}
      <LinkBox link={link} />
      {link.length <= MOST_QR_CHARACTERS && <QrCode text={link} />}
    </>
  );
}

export function HandOutDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  const job = usePlanner((state) => state.job);
  const [draft] = Object.values(usePlanner((state) => state.drafts));
  const obstacle = draft ? draftText(draft) : whyUnsolvable(asExercise(job));
  const isReady = !obstacle;
  const [fragment, setFragment] = useState<string | null>();
  useEffect(() => {
    if (!isReady) return;
    void writeExerciseLink(asExercise(job)).then((written) => {
      if (written) rememberHandOut(written);
      setFragment(written);
    });
  }, [job, isReady]);
  return (
    <Dialog title={t`Hand out as an exercise`} width={590} onClose={onClose}>
      <p className="soft">{t`The link holds this job, without its plan or pins. Students lay it out by hand and send you a link back, which is checked and scored when you open it. Nothing is uploaded.`}</p>
      {obstacle ? <Warning>{say(obstacle)}</Warning> : <Link fragment={fragment} />}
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
  const [fragment, setFragment] = useState<string | null>();
  useEffect(() => {
    let isCurrent = true;
    void writeAnswerLink({ job, layouts, student: student.trim() }).then(
      (written) => isCurrent && setFragment(written),
    );
    return () => void (isCurrent = false);
  }, [job, layouts, student]);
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
      <Link fragment={fragment} />
    </Dialog>
  );
}
