import { ChevronRight } from "lucide-react";
import { useState, type ReactElement } from "react";
import { METHOD_LIST, refusalOf } from "../../../workers/methods.ts";
import { planner, usePlanner } from "../../store/store.ts";
import { Select } from "../controls/Select.tsx";
import { TextBox } from "../controls/TextBox.tsx";

const DAY_SECONDS = 86_400;

interface NumberProps {
  readonly label: string;
  readonly value: number;
  readonly suffix?: string;
  readonly accepts: (value: number) => boolean;
  readonly rule: string;
  readonly onChange: (value: number) => void;
}

function NumberRow({ label, value, suffix, accepts, rule, onChange }: NumberProps): ReactElement {
  const [badText, setBadText] = useState<string | null>(null);
  function enter(text: string): void {
    const number = text.trim() === "" ? NaN : Number(text.replace(/,(?=\d\d?$)/, "."));
    setBadText(accepts(number) ? null : text);
    if (accepts(number)) onChange(number);
  }
  return (
    <div className="setting">
      <span>{label}</span>
      <TextBox
        label={label}
        text={badText ?? String(value)}
        suffix={suffix}
        error={badText === null ? undefined : rule}
        onEnter={enter}
      />
    </div>
  );
}

export function SolveSettings(): ReactElement {
  const { seconds, method, seed } = usePlanner((state) => state.settings);
  const job = usePlanner((state) => state.job);
  const [startsOpen] = useState(method !== "auto");
  const { changeSettings } = planner();
  const refusal = refusalOf(job, method);

  return (
    <>
      <NumberRow
        label="Time limit"
        value={seconds}
        suffix="s"
        accepts={(value) => value >= 0.1 && value <= DAY_SECONDS}
        rule="Enter from 0.1 to 86400 seconds"
        onChange={(value) => changeSettings({ seconds: value })}
      />
      <p className="setting-note soft">A solve ends sooner once its plan is proven optimal.</p>
      <details open={startsOpen}>
        <summary>
          <ChevronRight /> Advanced
        </summary>
        <div className="setting">
          <span>Method</span>
          <Select
            label="Method"
            options={METHOD_LIST.map(({ name, title }) => [name, title])}
            value={method}
            onChange={(value) => changeSettings({ method: value })}
          />
        </div>
        <p className="setting-note soft">{METHOD_LIST.find(({ name }) => name === method)?.description}</p>
        {refusal && <p className="setting-note field-error">{refusal}</p>}
        <NumberRow
          label="Seed"
          value={seed}
          accepts={(value) => Number.isInteger(value) && value >= 0 && value < 1e9}
          rule="Enter a whole number of up to nine digits"
          onChange={(value) => changeSettings({ seed: value })}
        />
      </details>
    </>
  );
}
