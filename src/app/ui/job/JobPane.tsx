import type { ReactElement } from "react";
import { DefectsSection } from "./DefectsSection.tsx";
import { GoalSection } from "./GoalSection.tsx";
import { GrainSection } from "./grain/GrainSection.tsx";
import { PartsSection } from "./parts/PartsSection.tsx";
import { RulesSection } from "./rules/RulesSection.tsx";
import { SheetsSection } from "./sheets/SheetsSection.tsx";
import "./JobPane.css";

export function JobPane(): ReactElement {
  return (
    <div className="job-pane">
      <GoalSection />
      <SheetsSection />
      <DefectsSection />
      <PartsSection />
      <GrainSection />
      <RulesSection />
    </div>
  );
}
