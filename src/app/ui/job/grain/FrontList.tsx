import { ArrowDown, ArrowUp, Plus, X } from "lucide-react";
import { useRef, useState, type ReactElement } from "react";
import { flushSync } from "react-dom";
import { byId, cutSize, partLabel, type GrainGroup, type Job } from "../../../../core/job.ts";
import { LIMITS } from "../../../../core/limits.ts";
import { t } from "../../../../core/message.ts";
import { sizeText } from "../../../../report/captions.ts";
import { Button, IconButton } from "../../controls/Button.tsx";
import { Select } from "../../controls/Select.tsx";

interface Props {
  readonly job: Job;
  readonly group: GrainGroup;
  readonly onChange: (parts: readonly string[]) => void;
}

/** The group's fronts, numbered as on their labels. Those one above the other are listed as they hang: the top first. */
export function FrontList({ job, group: { parts, direction }, onChange }: Props): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const known = byId(job.parts);
  const [chosen, setChosen] = useState("");
  const next = known.has(chosen) ? chosen : job.parts.at(0)?.id;
  const up = direction === "vertical" ? -1 : 1;
  const focus = (selector: string): void => frame.current?.querySelector<HTMLElement>(selector)?.focus();

  function move(from: number, step: number): void {
    const to = from + step;
    flushSync(() => onChange(parts.with(from, parts[to]).with(to, parts[from])));
    const onward = to + step in parts ? step : -step;
    focus(`[data-front="${to}"] .front-${onward === up ? "up" : "down"}`);
  }

  function remove(index: number): void {
    focus("select");
    onChange(parts.toSpliced(index, 1));
  }

  const rows = parts.map((id, index) => {
    const part = known.get(id);
    const mover = (way: "up" | "down", step: number): ReactElement => (
      <IconButton
        icon={way === "up" ? ArrowUp : ArrowDown}
        className={`front-${way}`}
        label={way === "up" ? t`Move front ${index + 1} up` : t`Move front ${index + 1} down`}
        isDisabled={!(index + step in parts)}
        onPress={() => move(index, step)}
      />
    );
    return (
      <li key={index} data-front={index}>
        <b>{index + 1}</b>
        <span className="group-name">{part ? partLabel(part) : id}</span>
        <span className="soft">{part && sizeText(cutSize(part), job.unit)}</span>
        {mover("up", up)}
        {mover("down", -up)}
        <IconButton
          icon={X}
          label={t`Remove front ${index + 1}`}
          isDisabled={parts.length === 2}
          onPress={() => remove(index)}
        />
      </li>
    );
  });

  return (
    <div ref={frame} className="front-list">
      {rows.length > 0 && <ol aria-label={t`Fronts`}>{up > 0 ? rows.toReversed() : rows}</ol>}
      <div className="front-adder">
        <Select
          label={t`Part to add`}
          options={job.parts.map((part) => [part.id, `${partLabel(part)} · ${sizeText(cutSize(part), job.unit)}`])}
          value={next ?? ""}
          onChange={setChosen}
        />
        <Button
          look="outlined"
          isDisabled={parts.length >= LIMITS.partsInGroup}
          onPress={() => next !== undefined && onChange([...parts, next])}
        >
          <Plus /> {t`Add front`}
        </Button>
      </div>
    </div>
  );
}
