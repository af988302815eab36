import type { ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { TextBox } from "../controls/TextBox.tsx";

export function JobName(): ReactElement {
  const planner = usePlannerNow();
  const name = usePlanner((state) => state.job.name);
  const rename = (text: string): void => planner().edit({ job: { ...planner().job, name: text.trim() } });
  return (
    <TextBox className="job-name" label={t`Job name`} placeholder={t`Untitled job`} text={name} onEnter={rename} />
  );
}
