import { useId, useState, type ReactElement, type SyntheticEvent } from "react";
import { nameKey } from "../../../../core/materials.ts";
import { listed, msg, say, t, type Message } from "../../../../core/message.ts";
import { NO_TRIM } from "../../../../core/sides.ts";
import { listedMaterial } from "../../../../report/materials.ts";
import { readSize } from "../../../store/editing/entry.ts";
import { materialNames } from "../../../store/editing/material-edits.ts";
import type { NewOffcut } from "../../../store/stock/stock-edits.ts";
import { usePlanner } from "../../store-context.ts";
import { Button } from "../../controls/Button.tsx";
import { lengthKeys, numberInput } from "../../controls/number-keys.ts";

const SIZE_BOXES = [
  ["width", msg`Length`, msg`Length of the new offcut`],
  ["height", msg`Width`, msg`Width of the new offcut`],
] as const;

interface Props {
  /** Names to offer for the material. */
  readonly materials: readonly string[];
  readonly onAdd: (offcut: NewOffcut) => void;
}

export function AddOffcut({ materials, onAdd }: Props): ReactElement {
  const job = usePlanner((state) => state.job);
  const [error, setError] = useState<{ readonly box: string; readonly text: Message } | null>(null);
  const id = useId();

  function submit(event: SyntheticEvent<HTMLFormElement>): void {
    event.preventDefault();
    const box = (name: string) => event.currentTarget.elements.namedItem(name) as HTMLInputElement;
    const sizes = [];
    for (const [name, title] of SIZE_BOXES) {
      const entry = readSize(box(name).value, job.unit);
      if (!entry.ok) {
        box(name).focus();
        return setError({ box: name, text: listed([title, entry.reason], ": ") });
      }
      sizes.push(entry.value);
    }
    const typed = box("material").value.trim();
    const material = materials.find((name) => nameKey(name) === nameKey(typed)) ?? typed;
    const thickness = listedMaterial(job, material)?.thickness ?? null;
    const [width, height] = sizes;
    onAdd({ unit: job.unit, material, thickness, width, height, quantity: 1, trim: NO_TRIM, defects: [], source: "" });
    setError(null);
    box("width").value = box("height").value = "";
    box("width").focus();
  }

  return (
    <form className="add-offcut" aria-label={t`Add an offcut`} autoComplete="off" onSubmit={submit}>
      <label className="box">
        <span aria-hidden>{t`Material`}</span>
        <input
          name="material"
          aria-label={t`Material of the new offcut`}
          list={id}
          defaultValue={materialNames(job)[0]}
          placeholder={t`Unnamed`}
        />
      </label>
      {SIZE_BOXES.map(([name, title, label]) => (
        <label key={name} className="box">
          <span aria-hidden>{say(title)}</span>
          <input
            {...numberInput(lengthKeys(job.unit))}
            name={name}
            aria-label={say(label)}
            aria-invalid={error?.box === name}
          />
          <span aria-hidden>{job.unit}</span>
        </label>
      ))}
      <Button look="outlined" type="submit">{t`Add`}</Button>
      <datalist id={id}>
        {materials.map((name) => (
          <option key={name} value={name} aria-label={name} />
        ))}
      </datalist>
      {error && (
        <p role="alert" className="field-error">
          {say(error.text)}
        </p>
      )}
    </form>
  );
}
