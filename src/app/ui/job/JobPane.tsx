import type { ReactElement } from "react";
import { DefectsSection } from "./DefectsSection.tsx";
import { PartsSection } from "./PartsSection.tsx";
import { RulesSection } from "./RulesSection.tsx";
import { SheetSection } from "./SheetSection.tsx";
import "./JobPane.css";

export function JobPane(): ReactElement {
  return (
    <div className="job-pane">
      <SheetSection />
      <DefectsSection />
      <PartsSection />
      <RulesSection />
    </div>
  );
}
