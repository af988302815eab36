import type { ReactElement } from "react";
import { say } from "../../../core/message.ts";
import { enter, type Field } from "../../store/editing/fields.ts";
import { lengthKeys } from "../controls/number-keys.ts";
import { TextBox } from "../controls/TextBox.tsx";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import type { Edited } from "./field-columns.ts";

interface Props {
  readonly field: Field;
  readonly prefix?: string;
  /** What an empty box means. */
  readonly placeholder?: string;
  readonly isLength?: boolean;
  /** For a number that is no length: see `numberInput`. */
  readonly keys?: string;
  /** What the field belongs to, if not to the open job. */
  readonly document?: Edited;
}

/** A box for one value of a job. */
export function FieldBox({ field, prefix, placeholder, isLength = true, keys, document }: Props): ReactElement {
  const planner = usePlannerNow();
  const draft = usePlanner((state) => (document ?? state).drafts[field.key]);
  const unit = usePlanner((state) => state.job.unit);
  return (
    <TextBox
      key={field.key}
      label={say(field.label)}
      text={draft?.text ?? field.text}
      error={draft && say(draft.reason)}
      prefix={prefix}
      rounded={draft ? undefined : field.rounded}
      placeholder={placeholder}
      suffix={isLength ? unit : undefined}
      keys={isLength ? lengthKeys(unit) : keys}
      onEnter={(text) => enter(document ?? planner(), field, text)}
    />
  );
}
