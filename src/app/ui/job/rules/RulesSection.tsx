import { ChevronDown, ChevronRight } from "lucide-react";
import { useId, useState, type ReactElement } from "react";
import { Header, MenuSection } from "react-aria-components";
import type { Job } from "../../../../core/job.ts";
import { listed, say, t, verbatim } from "../../../../core/message.ts";
import { presetOf, PRESETS } from "../../../../core/presets.ts";
import { wordingOf } from "../../../../core/rule-wording.ts";
import type { JobWording } from "../../../../core/rules/rule.ts";
import { tidyLength } from "../../../../report/rounded-length.ts";
import { draftKey } from "../../../store/editing/draft-keys.ts";
import { Button } from "../../controls/Button.tsx";
import { Command, Menu } from "../../controls/Menu.tsx";
import { Section } from "../../controls/Section.tsx";
import { usePlanner, usePlannerNow } from "../../store-context.ts";
import { CONTROLS } from "./controls.tsx";
import * as drawings from "./drawings.tsx";
import { GROUPS, settingsFor, type Group, type Setting } from "./settings.ts";
import "./rules.css";

function PresetMenu({ job }: { readonly job: Job }): ReactElement {
  const planner = usePlannerNow();
  const current = presetOf(job);
  const name = current ? say(current.title) : t`Custom`;
  const trigger = (
    <Button className="preset-button" aria-label={t`Preset: ${name}`}>
      {name} <ChevronDown />
    </Button>
  );
  return (
    <Menu trigger={trigger} placement="bottom end">
      <MenuSection selectionMode="single" selectedKeys={current ? [current.id] : []}>
        <Header>{t`Set the rules and the goal for`}</Header>
        {PRESETS.map((preset) => (
          <Command
            key={preset.id}
            id={preset.id}
            label={say(preset.title)}
            description={say(preset.description)}
            onAction={() => planner().applyPreset(preset)}
          />
        ))}
      </MenuSection>
    </Menu>
  );
}

const DRAWINGS: Readonly<Record<Setting["field"], drawings.Drawing>> = drawings;

const wordsOf = (job: Job): JobWording => wordingOf(job, (length) => verbatim(tidyLength(length, job.unit)));

function RuleRow({ setting, job }: { readonly setting: Setting; readonly job: Job }): ReactElement {
  const planner = usePlannerNow();
  const { field, kind } = setting;
  const { beside, below } = CONTROLS[kind.name];
  const value = setting.valueIn(job);
  const change = (to: unknown): void =>
    void planner().tryEdit(setting.withValue(planner().job, to), [draftKey("rules", field)]);
  const row = { job, field, kind, label: say(setting.title), change };
  return (
    <div className="rule" data-rule={field}>
      <svg className="rule-drawing" viewBox="0 0 56 40" aria-hidden>
        {DRAWINGS[field](job.rules, job)}
      </svg>
      <div className={beside ? undefined : "rule-words-wide"}>
        <p>{row.label}</p>
        <p className="hint">{say(setting.hint(value, wordsOf(job)))}</p>
      </div>
      {beside?.(value, row)}
      {below?.(value, row)}
    </div>
  );
}

interface GroupProps {
  readonly group: Group;
  readonly settings: readonly Setting[];
  readonly job: Job;
  /** A bad entry holds up Solve, so it stays in sight. */
  readonly hasDraft: boolean;
}

function RuleGroup({ group, settings, job, hasDraft }: GroupProps): ReactElement {
  const [isChosen, setIsChosen] = useState(group === GROUPS[0]);
  const id = useId();
  const isOpen = isChosen || hasDraft;
  const asked = settings.flatMap((setting) => setting.summary(setting.valueIn(job), wordsOf(job)) || []);
  const summary = say(asked.length > 0 ? listed(asked) : group.whenFree);

  return (
    <div className="rule-group">
      <button aria-expanded={isOpen} aria-controls={id} onClick={() => setIsChosen(!isOpen)}>
        <ChevronRight />
        {say(group.title)} {!isOpen && <span className="hint">{summary}</span>}
      </button>
      <div id={id}>{isOpen && settings.map((each) => <RuleRow key={each.field} setting={each} job={job} />)}</div>
    </div>
  );
}

function RuleGroups({ job }: { readonly job: Job }): ReactElement {
  const drafts = Object.keys(usePlanner((state) => state.drafts));
  const [showsAll, setShowsAll] = useState(false);
  // A rule that is cleared does not vanish from under the pointer.
  const [touched, setTouched] = useState<string>();
  const hasDraft = ({ field }: Setting): boolean => drafts.some((key) => key.startsWith(draftKey("rules", field)));
  const offered = settingsFor(job);
  const needed = offered.filter((each) => (each.isInUse?.(each.valueIn(job), wordsOf(job)) ?? true) || hasDraft(each));
  const shown = offered.filter((each) => showsAll || each.field === touched || needed.includes(each));

  return (
    <div onFocus={({ target }) => setTouched(target.closest<HTMLElement>("[data-rule]")?.dataset.rule ?? touched)}>
      {GROUPS.map((group) => {
        const settings = shown.filter((each) => each.group === group.id);
        if (settings.length === 0) return null;
        return (
          <RuleGroup key={group.id} group={group} settings={settings} job={job} hasDraft={settings.some(hasDraft)} />
        );
      })}
      {needed.length < offered.length && (
        <Button
          className="all-rules button-link"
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
