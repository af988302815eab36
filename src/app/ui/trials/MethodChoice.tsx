import type { ReactElement } from "react";
import { say, t, type Message } from "../../../core/message.ts";
import { METHOD_LIST } from "../../../workers/methods.ts";

interface Props {
  readonly chosen: readonly string[];
  /** Why a method does not take the job, by its name. */
  readonly refusals: ReadonlyMap<string, Message | null>;
  readonly onChange: (chosen: readonly string[]) => void;
}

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
            <b>{say(title)}</b> <small>{refusal ? say(refusal) : say(description)}</small>
          </label>
        );
      })}
    </div>
  );
}
