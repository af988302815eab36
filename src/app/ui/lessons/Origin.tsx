import { CircleCheck } from "lucide-react";
import { useEffect, useState, type ReactElement } from "react";
import { textOf } from "../../../core/input-error.ts";
import type { Job } from "../../../core/job.ts";
import { msg, say, t, type Message } from "../../../core/message.ts";
import { readExerciseLink } from "../../../formats/link/exercise-link.ts";
import { isSameExercise, originOf, rememberHandOut, type Origin as Found } from "../../store/practice/hand-outs.ts";
import { TextBox } from "../controls/TextBox.tsx";
import { Warning } from "../controls/Warning.tsx";

/** Says whether an answer's job is the exercise that was handed out. */
export function Origin({ job }: { readonly job: Job }): ReactElement | null {
  const [found, setFound] = useState<Found | null>(null);
  const [error, setError] = useState<Message>();
  useEffect(() => void originOf(job).then(setFound), [job]);

  async function compare(link: string): Promise<void> {
    const start = link.indexOf("#exercise=");
    if (start < 0) return setError(link ? msg`This is not the link of an exercise.` : undefined);
    try {
      const isSame = isSameExercise(await readExerciseLink(link.slice(start)), job);
      rememberHandOut(link.slice(start));
      setFound(isSame ? "same" : "changed");
      setError(undefined);
    } catch (failure) {
      setError(textOf(failure));
    }
  }

  if (!found) return null;
  if (found === "same") {
    return (
      <p className="coach-origin">
        <CircleCheck /> {t`Its job is the one that was handed out.`}
      </p>
    );
  }
  return (
    <>
      <Warning>
        {found === "changed"
          ? t`Its job is not the one that was handed out, so the score is for another exercise.`
          : t`This browser did not hand the exercise out, so it cannot tell whether the job was changed.`}
      </Warning>
      <TextBox
        label={t`The exercise's link`}
        placeholder={t`Paste the exercise's link to compare`}
        text=""
        error={error && say(error)}
        onEnter={(link) => void compare(link.trim())}
      />
    </>
  );
}
