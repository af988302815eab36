import { useId, useState, type ReactElement, type SyntheticEvent } from "react";
import { NO_TRIM } from "../../../../core/job.ts";
import { t } from "../../../../core/message.ts";
import { listedMaterial } from "../../../../report/materials.ts";
import { readSize } from "../../../store/editing/entry.ts";
import { materialNames, plainName } from "../../../store/editing/material-edits.ts";
import type { NewOffcut } from "../../../store/stock/stock-edits.ts";
import { usePlanner } from "../../store-context.ts";
import { Button } from "../../controls/Button.tsx";

interface Props {
  /** Names to offer for the material. */
  readonly materials: readonly string[];
  readonly onAdd: (offcut: NewOffcut) => void;
}

export function AddOffcut({ materials, onAdd }: Props): ReactElement {
  const job = usePlanner((state) => state.job);
  const [error, setError] = useState<{ readonly box: string; readonly text: string } | null>(null);
  const id = useId();

  function submit(event: SyntheticEvent<HTMLFormElement>): void {
    event.preventDefault();
    const box = (name: string) => event.currentTarget.elements.namedItem(name) as HTMLInputElement;
    const sizes = [];
    for (const name of [t`Width`, t`Height`]) {
      const entry = readSize(box(name).value, job.unit);
      if (!entry.ok) {
        box(name).focus();
        return setError({ box: name, text: `${name}: ${entry.reason}` });
      }
      sizes.push(entry.value);
    }
    const typed = box(t`Material`).value.trim();
    const material = materials.find((name) => plainName(name) === plainName(typed)) ?? typed;
    const thickness = listedMaterial(job, material)?.thickness ?? null;
    const [width, height] = sizes;
    onAdd({ unit: job.unit, material, thickness, width, height, quantity: 1, trim: NO_TRIM, defects: [], source: "" });
    setError(null);
    box(t`Width`).value = box(t`Height`).value = "";
    box(t`Width`).focus();
  }

  return (
    <form className="add-offcut" aria-label={t`Add an offcut`} autoComplete="off" onSubmit={submit}>
      <label className="box">
        <span aria-hidden>{t`Material`}</span>
        <input
          name={t`Material`}
          aria-label={t`Material of the new offcut`}
          list={id}
          defaultValue={materialNames(job)[0]}
          placeholder={t`Unnamed`}
        />
      </label>
      {[t`Width`, t`Height`].map((name) => (
        <label key={name} className="box">
          <span aria-hidden>{name}</span>
          <input name={name} aria-label={t`${name} of the new offcut`} aria-invalid={error?.box === name} />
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
          {error.text}
        </p>
      )}
    </form>
  );
}
