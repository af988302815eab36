import type { ReactElement } from "react";
import { enter, type Field } from "../../store/fields.ts";
import { planner, usePlanner } from "../../store/store.ts";
import { TextBox } from "../controls/TextBox.tsx";

interface Props {
  readonly field: Field;
  readonly prefix?: string;
}

/** A box for one length of the job. */
export function FieldBox({ field, prefix }: Props): ReactElement {
  const draft = usePlanner((state) => state.drafts[field.key]);
  const unit = usePlanner((state) => state.job.unit);
  return (
    <TextBox
      label={field.label}
      text={draft?.text ?? field.text}
      error={draft?.reason}
      prefix={prefix}
      suffix={unit}
      onEnter={(text) => enter(planner(), field, text)}
    />
  );
}
