import { useMemo } from "react";
import { PART_TEXTS, type Job, type PartText } from "../../../../core/job.ts";
import { msg, type Message } from "../../../../core/message.ts";
import type { Drafts } from "../../../storage/document.ts";
import { isBanded } from "../../../store/editing/banding.ts";
import { draftKey } from "../../../store/editing/draft-keys.ts";
import { TEXT_LABELS } from "../../../store/editing/fields.ts";
import { materialNames } from "../../../store/editing/material-edits.ts";
import { viewState } from "../../../store/view/view-state.ts";
import { usePlanner } from "../../store-context.ts";

export type Extra = "value" | "edges" | "stacks" | "material" | "allowance" | "extra" | PartText;

interface ExtraColumns {
  readonly id: Extra;
  readonly label: Message;
  readonly description: Message;
  readonly fields: readonly string[];
  readonly isWanted: (job: Job) => boolean;
}

const TEXT_DESCRIPTIONS = {
  order: msg`Whose part it is`,
  cabinet: msg`What it is a part of`,
  note: msg`Printed on its label`,
};

/** In the order in which they get room. */
const EXTRAS: readonly ExtraColumns[] = [
  {
    id: "value",
    label: msg`Value`,
    description: msg`What a part is worth, if not its area`,
    fields: ["value"],
    isWanted: ({ goal, parts }) => goal === "most-value" || parts.some(({ value }) => value !== null),
  },
  {
    id: "extra",
    label: msg`Extra copies`,
    description: msg`Cut only from what would be waste`,
    fields: ["extra"],
    isWanted: ({ parts }) => parts.some(({ extra }) => extra),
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
  {
    id: "material",
    label: msg`Material`,
    description: msg`Under the name, where there is no room`,
    fields: [],
    isWanted: (job) => materialNames(job).length > 1,
  },
  {
    id: "allowance",
    label: msg`Allowance`,
    description: msg`Added to the cut size, to grind or trim off`,
    fields: ["allowance"],
    isWanted: ({ parts }) => parts.some(({ allowance }) => allowance),
  },
  ...PART_TEXTS.map((id): ExtraColumns => ({
    id,
    label: TEXT_LABELS[id],
    description: TEXT_DESCRIPTIONS[id],
    fields: [id],
    isWanted: ({ parts }) => parts.some((part) => part[id]),
  })),
];

export function extrasOf(job: Job): readonly ExtraColumns[] {
  return EXTRAS.filter(({ id, isWanted }) =>
    id === "extra" ? job.goal === "least-stock" : id !== "material" || isWanted(job),
  );
}

function hasDraft(drafts: Drafts, fields: readonly string[]): boolean {
  return Object.keys(drafts).some(
    (key) => key.startsWith(draftKey("part")) && fields.some((field) => key.endsWith(draftKey(field))),
  );
}

const useChosen = viewState<Readonly<Record<string, boolean | undefined>>>({});

export function chooseColumn(jobId: string, extra: Extra, isShown: boolean): void {
  useChosen.setState({ [jobId + extra]: isShown });
}

/** A column is wanted when the job uses it. The menu overrules that for this job, and a bad cell overrules both. */
export function useExtraColumns(): Readonly<Record<"wanted" | "forced", readonly Extra[]>> {
  const job = usePlanner((state) => state.job);
  const jobId = usePlanner((state) => state.jobId);
  const drafts = usePlanner((state) => state.drafts);
  const chosen = useChosen();
  return useMemo(() => {
    const having = (test: (extra: ExtraColumns) => unknown): Extra[] =>
      extrasOf(job)
        .filter(test)
        .map(({ id }) => id);
    return {
      wanted: having(({ id, isWanted }) => chosen[jobId + id] ?? isWanted(job)),
      forced: having(({ id, fields }) => chosen[jobId + id] || hasDraft(drafts, fields)),
    };
  }, [job, jobId, drafts, chosen]);
}
