import { Download } from "lucide-react";
import { useEffect, useState, type ReactElement } from "react";
import { textOf } from "../../../core/input-error.ts";
import { msg, say, t, type Message } from "../../../core/message.ts";
import { inWorker } from "../../../workers/browser/bridge.ts";
import { METHOD_LIST, ruleBrokenBy, type MethodOption } from "../../../workers/methods.ts";
import { describeSize, type ModelRequest } from "../../../workers/model.ts";
import { download } from "../../storage/download.ts";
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
  const { choices, entry } = option;
  const label = say(option.label);
  const [badText, setBadText] = useState<string | null>(null);
  function enter(typed: string): void {
    const text = typed.trim().replace(",", ".");
    const isFine = text === "" || ruleBrokenBy(option, text) === null;
    setBadText(isFine ? null : typed);
    if (isFine) onChange(text || undefined);
  }
  return (
    <div className="setting setting-option" title={say(option.help)}>
      <span>{label}</span>
      {choices ? (
        <Select
          label={label}
          options={choices.map(([name, text]) => [name, say(text)])}
          value={value ?? choices[0][0]}
          onChange={onChange}
        />
      ) : (
        <TextBox
          label={label}
          keys="x"
          text={badText ?? value ?? ""}
          placeholder={entry && say(entry.fallback)}
          error={entry && badText !== null ? t`Enter ${entry.rule}` : undefined}
          onEnter={enter}
        />
      )}
    </div>
  );
}

interface Count {
  readonly text: Message;
  readonly isRefused: boolean;
}

function ModelNote({ job, method, options }: ModelRequest): ReactElement {
  const planner = usePlannerNow();
  const [count, setCount] = useState<Count | null>(null);
  useEffect(() => {
    const controller = new AbortController();
    inWorker("modelSize", [{ job, method, options }], controller.signal).then(
      (size) => size && setCount({ text: msg`Model: ${describeSize(size)}.`, isRefused: false }),
      (error: unknown) => controller.signal.aborted || setCount({ text: textOf(error), isRefused: true }),
    );
    return () => controller.abort();
  }, [job, method, options]);

  async function save(): Promise<void> {
    try {
      const lp = await inWorker("modelLp", [{ job, method, options }]);
      download(`${job.name || t`Job`} ${method}.lp`, lp ?? "", "text/plain");
    } catch (error) {
      planner().notify({ topic: "solve", title: msg`The model cannot be saved`, detail: textOf(error) });
    }
  }

  return (
    <div className="setting-model">
      <p className={`setting-note ${count?.isRefused ? "field-error" : "soft"}`} aria-live="polite">
        {count ? say(count.text) : t`Counting the model…`}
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
