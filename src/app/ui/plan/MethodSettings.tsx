import { Download } from "lucide-react";
import { useEffect, useState, type ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { askModel } from "../../../workers/browser/model.ts";
import { METHOD_LIST, ruleBrokenBy, type MethodOption } from "../../../workers/methods.ts";
import { describeSize, type ModelRequest } from "../../../workers/model.ts";
import { download } from "../../storage/download.ts";
import { messageOf } from "../../store/error-text.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Button } from "../controls/Button.tsx";
import { Select } from "../controls/Select.tsx";
import { TextBox } from "../controls/TextBox.tsx";

interface OptionProps {
  readonly option: MethodOption;
  readonly value: string | undefined;
  readonly onChange: (value: string | undefined) => void;
}

function OptionRow({ option, value, onChange }: OptionProps): ReactElement {
  const { label, help, choices, entry } = option;
  const [badText, setBadText] = useState<string | null>(null);
  function enter(typed: string): void {
    const text = typed.trim().replace(",", ".");
    const isFine = text === "" || ruleBrokenBy(option, text) === null;
    setBadText(isFine ? null : typed);
    if (isFine) onChange(text || undefined);
  }
  return (
    <div className="setting setting-option" title={help}>
      <span>{label}</span>
      {choices ? (
        <Select label={label} options={choices} value={value ?? choices[0][0]} onChange={onChange} />
      ) : (
        <TextBox
          label={label}
          text={badText ?? value ?? ""}
          placeholder={entry?.fallback}
          error={badText === null ? undefined : t`Enter ${entry?.rule}`}
          onEnter={enter}
        />
      )}
    </div>
  );
}

interface Count {
  readonly text: string;
  readonly isRefused: boolean;
}

function ModelNote({ job, method, options }: ModelRequest): ReactElement {
  const planner = usePlannerNow();
  const [count, setCount] = useState<Count | null>(null);
  useEffect(() => {
    const controller = new AbortController();
    askModel({ request: { job, method, options }, wantsLp: false }, controller.signal).then(
      ({ size }) => setCount({ text: t`Model: ${describeSize(size)}.`, isRefused: false }),
      (error: unknown) => controller.signal.aborted || setCount({ text: messageOf(error), isRefused: true }),
    );
    return () => controller.abort();
  }, [job, method, options]);

  async function save(): Promise<void> {
    try {
      const { lp } = await askModel({ request: { job, method, options }, wantsLp: true });
      download(`${job.name || t`Job`} ${method}.lp`, lp ?? "", "text/plain");
    } catch (error) {
      planner().notify({ topic: "solve", title: t`The model cannot be saved`, detail: messageOf(error) });
    }
  }

  return (
    <div className="setting-model">
      <p className={`setting-note ${count?.isRefused ? "field-error" : "soft"}`} aria-live="polite">
        {count?.text ?? t`Counting the model…`}
      </p>
      <Button look="outlined" isDisabled={count?.isRefused !== false} onPress={() => void save()}>
        <Download /> {t`Save as LP file`}
      </Button>
    </div>
  );
}

/** The chosen method's own options, and the size of its model if it takes the job. */
export function MethodSettings({ takesJob }: { readonly takesJob: boolean }): ReactElement {
  const planner = usePlannerNow();
  const { method, options: all } = usePlanner((state) => state.settings);
  const job = usePlanner((state) => state.job);
  const known = METHOD_LIST.find(({ name }) => name === method);
  const options = all?.[method];
  return (
    <>
      {known?.options?.map((option) => (
        <OptionRow
          key={option.name}
          option={option}
          value={options?.[option.name]}
          onChange={(value) =>
            planner().changeSettings({ options: { ...all, [method]: { ...options, [option.name]: value } } })
          }
        />
      ))}
      {known?.model && takesJob && <ModelNote job={job} method={method} options={options} />}
    </>
  );
}
