import type { ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { METHOD_LIST } from "../../../workers/methods.ts";

interface Props {
  readonly chosen: readonly string[];
  /** Why a method does not take the job, by its name. */
  readonly refusals: ReadonlyMap<string, string | null>;
  readonly onChange: (chosen: readonly string[]) => void;
}

/** The row already names the method, and the page spells a goal without its hyphen. */
const briefly = (refusal: string): string =>
  refusal.replace(/^The method "[^"]*" cannot/, t`Cannot`).replaceAll(/"(most|least)-(value|stock)"/g, "$1 $2");

export function MethodChoice({ chosen, refusals, onChange }: Props): ReactElement {
  return (
    <div className="trials-methods" role="group" aria-label={t`Methods`}>
      {METHOD_LIST.map(({ name, title, description }) => {
        const refusal = refusals.get(name);
        return (
          <label key={name} data-refused={refusal ? true : undefined}>
            <input
              type="checkbox"
              disabled={!!refusal}
              checked={!refusal && chosen.includes(name)}
              onChange={({ target }) =>
                onChange(target.checked ? [...chosen, name] : chosen.filter((each) => each !== name))
              }
            />
            <b>{title}</b> <small>{refusal ? briefly(refusal) : description}</small>
          </label>
        );
      })}
    </div>
  );
}
