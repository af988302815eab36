import { ChevronRight } from "lucide-react";
import { useId, useState, type ReactElement } from "react";
import type { Job } from "../../../../core/job.ts";
import { t } from "../../../../core/message.ts";
import { draftKey } from "../../../store/editing/draft-keys.ts";
import { usePlanner } from "../../store-context.ts";
import { Button } from "../../controls/Button.tsx";
import { Section } from "../../controls/Section.tsx";
import * as drawings from "./drawings.tsx";
import { PresetMenu } from "./PresetMenu.tsx";
import { RULE_GROUPS, RULES, type RuleGroup, type RuleName } from "./rule-table.tsx";
import "./rules.css";

const DRAWINGS: Readonly<Record<RuleName, drawings.Drawing>> = drawings;

function RuleRow({ rule, job }: { readonly rule: RuleName; readonly job: Job }): ReactElement {
  const { title, hint, control, below } = RULES[rule];
  return (
    <div className="rule" data-rule={rule}>
      <svg className="rule-drawing" viewBox="0 0 56 40" aria-hidden>
        {DRAWINGS[rule](job.rules, job)}
      </svg>
      <div className={control ? undefined : "rule-words-wide"}>
        <p>{title}</p>
        <p className="hint">{hint(job.rules, job)}</p>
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

const ALL_RULES = RULE_GROUPS.flatMap(({ rules }) => rules);

function RuleGroups({ job }: { readonly job: Job }): ReactElement {
  const drafts = Object.keys(usePlanner((state) => state.drafts));
  const [showsAll, setShowsAll] = useState(false);
  // A rule that is cleared does not vanish from under the pointer.
  const [touched, setTouched] = useState<string>();
  // Stacks fix the order in which parts come off.
  const offered = ALL_RULES.filter((rule) => rule !== "cutOrder" || job.parts.every(({ stack }) => stack === null));
  const needed = offered.filter(
    (rule) => (RULES[rule].isInUse?.(job) ?? true) || drafts.some((key) => key.startsWith(draftKey("rules", rule))),
  );
  const shown = offered.filter((rule) => showsAll || rule === touched || needed.includes(rule));

  return (
    <div onFocus={({ target }) => setTouched(target.closest<HTMLElement>("[data-rule]")?.dataset.rule ?? touched)}>
      {RULE_GROUPS.map((group, index) => {
        const rules = group.rules.filter((rule) => shown.includes(rule));
        return (
          rules.length > 0 && <Group key={group.title} group={{ ...group, rules }} job={job} startsOpen={index === 0} />
        );
      })}
      {needed.length < offered.length && (
        <Button
          className="all-rules"
          onPress={() => {
            setShowsAll(!showsAll);
            setTouched(undefined);
          }}
        >
          {showsAll ? t`Fewer rules` : t`All rules`}
        </Button>
      )}
    </div>
  );
}

export function RulesSection(): ReactElement {
  const job = usePlanner((state) => state.job);
  const jobId = usePlanner((state) => state.jobId);
  return (
    <Section title={t`Rules`} className="rules" actions={<PresetMenu job={job} />}>
      <RuleGroups key={jobId} job={job} />
    </Section>
  );
}
