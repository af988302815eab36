import type { ReactElement } from "react";
import { SIDES, type Side } from "../../../core/sides.ts";
import { msg, say } from "../../../core/message.ts";
import type { Field } from "../../store/editing/fields.ts";
import { FieldBox } from "./FieldBox.tsx";

export const SIDE_NAMES = { left: msg`Left`, right: msg`Right`, bottom: msg`Bottom`, top: msg`Top` } as const;

export function TrimBoxes({ fieldOf }: { readonly fieldOf: (side: Side) => Field }): ReactElement {
  return (
    <div className="field-row">
      {SIDES.map((side) => (
        <FieldBox key={side} field={fieldOf(side)} prefix={say(SIDE_NAMES[side])} />
      ))}
    </div>
  );
}
