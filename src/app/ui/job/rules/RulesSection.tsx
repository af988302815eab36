import { ChevronRight } from "lucide-react";
import { useId, useState, type ReactElement } from "react";
import type { Job, Rules } from "../../../../core/job.ts";
import { draftKey } from "../../../store/draft-keys.ts";
import { usePlanner } from "../../../store/store.ts";
import { Section } from "../../controls/Section.tsx";
import * as drawings from "./drawings.tsx";
import { PresetMenu } from "./PresetMenu.tsx";
import { RULE_GROUPS, RULES, type RuleGroup } from "./rule-table.tsx";
import "./rules.css";

const DRAWINGS: Readonly<Record<keyof Rules, drawings.Drawing>> = drawings;

function RuleRow({ rule, job }: { readonly rule: keyof Rules; readonly job: Job }): ReactElement {
  const { title, hint, control, below } = RULES[rule];
  return (
    <div className="rule" data-rule={rule}>
      <svg className="rule-drawing" viewBox="0 0 56 40" aria-hidden>
        {DRAWINGS[rule](job.rules)}
      </svg>
      <div className={control ? undefined : "rule-words-wide"}>
        <p>{title}</p>
        <p className="hint">{hint(job.rules)}</p>
      </div>
      {control?.(job, title)}
      {below?.(job)}
    </div>
  );
}

interface GroupProps {
  readonly group: RuleGroup;
  readonly job: Job;
  readonly startsOpen: boolean;
}

function Group({ group: { title, rules, whenFree }, job, startsOpen }: GroupProps): ReactElement {
  const [isChosen, setIsChosen] = useState(startsOpen);
  // A bad entry holds up Solve, so it stays in sight.
  const hasDraft = usePlanner(({ drafts }) =>
    Object.keys(drafts).some((key) => rules.some((rule) => key.startsWith(draftKey("rules", rule)))),
  );
  const id = useId();
  const isOpen = isChosen || hasDraft;
  const summary = rules.flatMap((rule) => RULES[rule].summary(job) || []).join(", ") || whenFree;

  return (
    <div className="rule-group">
      <button aria-expanded={isOpen} aria-controls={id} onClick={() => setIsChosen(!isOpen)}>
        <ChevronRight />
        {title}{" "}
        {!isOpen && (
          <span className="hint" title={summary}>
            {summary}
          </span>
        )}
      </button>
      <div id={id}>{isOpen && rules.map((rule) => <RuleRow key={rule} rule={rule} job={job} />)}</div>
    </div>
  );
}

export function RulesSection(): ReactElement {
  const job = usePlanner((state) => state.job);
  return (
    <Section title="Rules" className="rules" actions={<PresetMenu job={job} />}>
      {RULE_GROUPS.map((group, index) => (
        <Group key={group.title} group={group} job={job} startsOpen={index === 0} />
      ))}
    </Section>
  );
}
