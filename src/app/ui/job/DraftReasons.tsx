import type { ReactElement } from "react";
import { say, t } from "../../../core/message.ts";
import { usePlanner } from "../store-context.ts";

const SHOWN = 3;

/** Says, below a grid, what is wrong with its marked cells. */
export function DraftReasons({ prefix }: { readonly prefix: string }): ReactElement | null {
  const drafts = Object.entries(usePlanner((state) => state.drafts)).filter(([key]) => key.startsWith(prefix));
  if (drafts.length === 0) return null;
  return (
    <div role="alert">
      {drafts.slice(0, SHOWN).map(([key, draft]) => (
        <p key={key} className={draft.text === "" ? "field-error field-missing" : "field-error"}>
          {say(draft.label)}: {say(draft.reason)}
        </p>
      ))}
      {drafts.length > SHOWN && <p className="field-error">{t`And ${drafts.length - SHOWN} more.`}</p>}
    </div>
  );
}
