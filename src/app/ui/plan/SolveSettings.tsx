import { ChevronRight } from "lucide-react";
import { lazy, useState, type ReactElement } from "react";
import { say, t } from "../../../core/message.ts";
import { METHOD_LIST, refusalOf } from "../../../workers/methods.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Guard } from "../controls/Guard.tsx";
import { NumberRow } from "../controls/NumberRow.tsx";
import { Select } from "../controls/Select.tsx";

const MethodSettings = lazy(async () => ({ default: (await import("./MethodSettings.tsx")).MethodSettings }));

const DAY_SECONDS = 86_400;

interface TimeProps {
  readonly seconds: number;
  readonly onChange: (seconds: number) => void;
}

export function TimeLimit({ seconds, onChange }: TimeProps): ReactElement {
  return (
    <NumberRow
      label={t`Time limit`}
      value={seconds}
      suffix="s"
      accepts={(value) => value >= 0.1 && value <= DAY_SECONDS}
      rule={t`Enter from 0.1 to 86400 seconds`}
      onChange={onChange}
    />
  );
}

export function SolveSettings(): ReactElement {
  const planner = usePlannerNow();
  const { seconds, method, seed } = usePlanner((state) => state.settings);
  const job = usePlanner((state) => state.job);
  const [startsOpen] = useState(method !== "auto");
  const { changeSettings } = planner();
  const refusal = refusalOf(job, method);
  const chosen = METHOD_LIST.find(({ name }) => name === method);

  return (
    <>
      <TimeLimit seconds={seconds} onChange={(value) => changeSettings({ seconds: value })} />
      <p className="setting-note soft">{t`A solve ends sooner once its plan is proven optimal.`}</p>
      <details open={startsOpen}>
        <summary>
          <ChevronRight /> {t`Advanced`}
        </summary>
        <div className="setting">
          <span>{t`Method`}</span>
          <Select
            label={t`Method`}
            options={METHOD_LIST.map(({ name, title }) => [name, say(title)])}
            value={method}
            onChange={(value) => changeSettings({ method: value })}
          />
        </div>
        <p className="setting-note soft">{chosen && say(chosen.description)}</p>
        {refusal && <p className="setting-note field-error">{say(refusal)}</p>}
        {chosen?.options && (
          <Guard>
            <MethodSettings key={method} takesJob={refusal === null} />
          </Guard>
        )}
        <NumberRow
          label={t`Seed`}
          value={seed}
          accepts={(value) => Number.isInteger(value) && value >= 0 && value < 1e9}
          rule={t`Enter a whole number of up to nine digits`}
          onChange={(value) => changeSettings({ seed: value })}
        />
      </details>
    </>
  );
}
