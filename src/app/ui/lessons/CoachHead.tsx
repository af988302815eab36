import { X } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { flushSync } from "react-dom";
import { t } from "../../../core/message.ts";
import { IconButton } from "../controls/Button.tsx";
import { usePlannerStore } from "../store-context.ts";
import { focusSheet } from "../workspace/focus-sheet.ts";

interface Props {
  readonly kind: string;
  readonly title: string;
  readonly children?: ReactNode;
}

export function CoachHead({ kind, title, children }: Props): ReactElement {
  const { own } = usePlannerStore();
  function leave(): void {
    flushSync(own.getState().endPractice);
    focusSheet();
  }
  return (
    <header className="coach-head">
      <div>
        <p className="coach-kind">{kind}</p>
        <h2>{title}</h2>
      </div>
      {children}
      <IconButton icon={X} label={t`Back to your job`} onPress={leave} />
    </header>
  );
}
