import type { ReactElement } from "react";
import { SIDES } from "../../../core/job.ts";
import { kerfField, trimField } from "../../store/fields.ts";
import { withRules } from "../../store/job-edits.ts";
import { planner, usePlanner } from "../../store/store.ts";
import { Section } from "../controls/Section.tsx";
import { Switch } from "../controls/Switch.tsx";
import { FieldBox } from "./FieldBox.tsx";

const SIDE_NAMES = { left: "Left", right: "Right", bottom: "Bottom", top: "Top" } as const;

export function RulesSection(): ReactElement {
  const job = usePlanner((state) => state.job);
  return (
    <Section title="Rules">
      <div className="field-row field-row-labelled">
        <span>Kerf</span>
        <FieldBox field={kerfField(job)} prefix="Blade" />
      </div>
      <div className="field-row field-row-labelled">
        <span className="span-rows">Trim</span>
        {SIDES.map((side) => (
          <FieldBox key={side} field={trimField(job, side)} prefix={SIDE_NAMES[side]} />
        ))}
      </div>
      <Switch
        label="Cuts may cross defects"
        isOn={job.rules.cutThroughDefects}
        onChange={(cutThroughDefects) => planner().edit({ job: withRules(job, { cutThroughDefects }) })}
      />
    </Section>
  );
}
