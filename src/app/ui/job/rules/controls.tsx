import type { ReactElement } from "react";
import type { Job } from "../../../../core/job.ts";
import { convertLength } from "../../../../core/length-text.ts";
import { toLength, type Length } from "../../../../core/length.ts";
import { msg, say, t } from "../../../../core/message.ts";
import type { KindName } from "../../../../core/rules/kinds.ts";
import { isBySize, type Offcuts } from "../../../../core/rules/offcuts.ts";
import type { Rule } from "../../../../core/rules/rule.ts";
import type { RuleField } from "../../../../core/rules/table.ts";
import type { Trim } from "../../../../core/sides.ts";
import { ruleField, ruleSideField } from "../../../store/editing/rule-fields.ts";
import { Select } from "../../controls/Select.tsx";
import { Switch } from "../../controls/Switch.tsx";
import { FieldBox } from "../FieldBox.tsx";
import { TrimBoxes } from "../TrimBoxes.tsx";

interface Row<Field = string> extends Pick<Rule, "kind"> {
  readonly job: Job;
  readonly field: Field;
  readonly label: string;
  readonly change: (value: unknown) => void;
}

interface Controls {
  beside?(value: unknown, row: Row): ReactElement;
  /** Boxes that take a row of their own. */
  below?(value: unknown, row: Row): ReactElement | false;
}

const TRIMS = { left: msg`Trim left`, right: msg`Trim right`, bottom: msg`Trim bottom`, top: msg`Trim top` };

const LENGTH: Controls = {
  beside: (length: Length | null, { job, field, kind }: Row<RuleField>) => (
    <FieldBox field={ruleField(job, field, length)} placeholder={kind.name === "length" ? undefined : t`any`} />
  ),
};

/** How each kind of value is entered. */
export const CONTROLS: Readonly<Record<KindName, Controls>> = {
  length: LENGTH,
  least: LENGTH,
  most: LENGTH,
  flag: {
    beside: (isOn: boolean, { label, change }) => <Switch label={label} hidesLabel isOn={isOn} onChange={change} />,
  },
  choice: {
    beside(value: string, { kind: { options = {}, absent }, label, change }) {
      const names = Object.entries(options).map(([option, name]) => [option, say(name)] as const);
      names.sort(([a], [b]) => Number(b === absent) - Number(a === absent));
      return <Select label={label} options={names} value={value} onChange={change} />;
    },
  },
  count: {
    beside(count: number | null, { label, change }) {
      const counts = [...new Set([1, 2, 3, 4, 5, 6, count ?? 1])].map((each) => [`${each}`, `${each}`] as const);
      return (
        <Select
          label={label}
          options={[["", t`No limit`], ...counts]}
          value={String(count ?? "")}
          onChange={(text) => change(text ? Number(text) : null)}
        />
      );
    },
  },
  sides: {
    below: (trim: Trim, { job, field }: Row<RuleField>) => (
      <TrimBoxes fieldOf={(side) => ruleSideField(job, field, trim, side, TRIMS[side])} />
    ),
  },
  offcuts: {
    beside(kept: Offcuts, { job: { unit }, label, change }) {
      const side = unit === "in" ? toLength(12) : convertLength(toLength(300), "mm", unit);
      const values: Record<string, Offcuts> = { size: { width: side, height: side }, "last-strip": "last-strip" };
      return (
        <Select
          label={label}
          options={Object.entries({ none: t`None`, size: t`By size`, "last-strip": t`Last strip` })}
          value={isBySize(kept) ? "size" : (kept ?? "none")}
          onChange={(option) => change(values[option] ?? null)}
        />
      );
    },
    below: (kept: Offcuts, { job, field }: Row<RuleField>) =>
      isBySize(kept) && (
        <div className="field-row">
          <FieldBox field={ruleSideField(job, field, kept, "width", msg`Least offcut length`)} prefix={t`Length`} />
          <FieldBox field={ruleSideField(job, field, kept, "height", msg`Least offcut width`)} prefix={t`Width`} />
        </div>
      ),
  },
};
