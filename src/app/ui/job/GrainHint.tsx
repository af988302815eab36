import { MoveHorizontal } from "lucide-react";
import type { ReactElement } from "react";
import { t } from "../../../core/message.ts";

export function GrainHint({ text = t`Grain runs along the length` }: { readonly text?: string }): ReactElement {
  return (
    <p className="hint grain-hint">
      <MoveHorizontal />
      {text}
    </p>
  );
}
