import { Columns3 } from "lucide-react";
import { useState, type ReactElement } from "react";
import { Header, MenuSection } from "react-aria-components";
import type { Job } from "../../../../core/job.ts";
import { msg, say, t, type Message } from "../../../../core/message.ts";
import type { Drafts } from "../../../storage/document.ts";
import { isBanded } from "../../../store/editing/banding.ts";
import { draftKey } from "../../../store/editing/draft-keys.ts";
import { usePlanner } from "../../store-context.ts";
import { IconButton } from "../../controls/Button.tsx";
import { Command, Menu } from "../../controls/Menu.tsx";

export type Extra = "value" | "edges" | "stacks";

interface ExtraColumns {
  readonly id: Extra;
  readonly label: Message;
  readonly description: Message;
  readonly fields: readonly string[];
  readonly isWanted: (job: Job) => boolean;
}

const EXTRAS: readonly ExtraColumns[] = [
  {
    id: "value",
    label: msg`Value`,
    description: msg`What a part is worth, if not its area`,
    fields: ["value"],
    isWanted: ({ goal, parts }) => goal === "most-value" || parts.some(({ value }) => value !== null),
  },
  {
    id: "edges",
    label: msg`Edge banding`,
    description: msg`Its thickness comes off the cut size`,
    fields: ["band", "thickness"],
    isWanted: ({ goal, parts, rules }) => parts.some(isBanded) || (goal === "least-stock" && !rules.sheetsInOrder),
  },
  {
    id: "stacks",
    label: msg`Stack and sequence`,
    description: msg`For parts that must come off in order`,
    fields: ["stack", "sequence"],
    isWanted: ({ parts }) => parts.some(({ stack }) => stack !== null),
  },
];

export interface ColumnChoice {
  readonly shown: readonly Extra[];
  readonly toggle: (extra: Extra) => void;
}

function hasDraft(drafts: Drafts, fields: readonly string[]): boolean {
  return Object.keys(drafts).some(
    (key) => key.startsWith(draftKey("part")) && fields.some((field) => key.endsWith(draftKey(field))),
  );
}

/** A column shows when the job uses it, unless the menu has said otherwise for this job. */
export function useExtraColumns(): ColumnChoice {
  const job = usePlanner((state) => state.job);
  const jobId = usePlanner((state) => state.jobId);
  const drafts = usePlanner((state) => state.drafts);
  const [chosen, setChosen] = useState<Readonly<Record<string, boolean>>>({});
  const shown = EXTRAS.filter(
    ({ id, fields, isWanted }) => hasDraft(drafts, fields) || (chosen[jobId + id] ?? isWanted(job)),
  ).map(({ id }) => id);
  return { shown, toggle: (extra) => setChosen({ ...chosen, [jobId + extra]: !shown.includes(extra) }) };
}

export function ColumnsMenu({ shown, toggle }: ColumnChoice): ReactElement {
  // Not translated: a placement.
  return (
    <Menu trigger={<IconButton icon={Columns3} label={t`Columns`} />} placement="bottom end">
      <MenuSection selectionMode="multiple" selectedKeys={shown} shouldCloseOnSelect>
        <Header>{t`Columns`}</Header>
        {EXTRAS.map(({ id, label, description }) => (
          <Command key={id} id={id} label={say(label)} description={say(description)} onAction={() => toggle(id)} />
        ))}
      </MenuSection>
    </Menu>
  );
}
