import type { ReactElement } from "react";
import { enter, type Field } from "../../store/editing/fields.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { TextBox } from "../controls/TextBox.tsx";

interface Props {
  readonly field: Field;
  readonly prefix?: string;
  /** What an empty box means. */
  readonly placeholder?: string;
  readonly isLength?: boolean;
}

/** A box for one value of the job. */
export function FieldBox({ field, prefix, placeholder, isLength = true }: Props): ReactElement {
  const planner = usePlannerNow();
  const draft = usePlanner((state) => state.drafts[field.key]);
  const unit = usePlanner((state) => state.job.unit);
  return (
    <TextBox
      key={field.key}
      label={field.label}
      text={draft?.text ?? field.text}
      error={draft?.reason}
      prefix={prefix}
      rounded={draft ? undefined : field.rounded}
      placeholder={placeholder}
      suffix={isLength ? unit : undefined}
      onEnter={(text) => enter(planner(), field, text)}
    />
  );
}
