import type { ReactElement } from "react";
import { planner, usePlanner } from "../../store/store.ts";
import { TextBox } from "../controls/TextBox.tsx";

export function JobName(): ReactElement {
  const name = usePlanner((state) => state.job.name);
  const rename = (text: string): void => planner().edit({ job: { ...planner().job, name: text.trim() } });
  return <TextBox className="job-name" label="Job name" placeholder="Untitled job" text={name} onEnter={rename} />;
}
