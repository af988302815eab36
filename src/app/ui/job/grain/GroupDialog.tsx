import { Trash2, ArrowDown, ArrowUp, Plus, X } from "lucide-react";
import { useState, useRef, type ReactElement } from "react";
import type { Direction } from "../../../../core/geometry.ts";
import { frontsOf, setSize } from "../../../../core/grain.ts";
import { byId, cutSize, partLabel, type GrainGroup, type Job } from "../../../../core/job.ts";
import { t } from "../../../../core/message.ts";
import { sizeText } from "../../../../report/captions.ts";
import { groupTrouble, newGroup, readGroupName } from "../../../store/editing/group-edits.ts";
import { readSets, withFronts, withGroup } from "../../../store/editing/group-edits.ts";
import { EntryBox } from "../../controls/EntryBox.tsx";
import { usePlanner, usePlannerNow } from "../../store-context.ts";
import { IconButton, Button } from "../../controls/Button.tsx";
import { Dialog } from "../../controls/Dialog.tsx";
import { Segmented } from "../../controls/Segmented.tsx";
import { GroupPicture } from "./GroupPicture.tsx";
import { flushSync } from "react-dom";
import { LIMITS } from "../../../../core/limits.ts";
import { Select } from "../../controls/Select.tsx";
import "./grain.css";

const DIRECTIONS: readonly Direction[] = ["vertical", "horizontal"];

interface Props {
  readonly index: number;
  readonly onClose: () => void;
}

/** Edits the job's group at `index`. A new one joins the job with its second front. */
export function GroupDialog({ index, onClose }: Props): ReactElement {
  const planner = usePlannerNow();
  const job = usePlanner((state) => state.job);
  const [begun, setBegun] = useState(() => newGroup(job));
  const saved = job.grainGroups?.at(index);
  const group = saved ?? begun;
  const fronts = frontsOf(group, byId(job.parts));
  const trouble = groupTrouble(job, group);

  function change(changed: GrainGroup): void {
    if (changed.parts.length < 2) setBegun(changed);
    else planner().edit({ job: withGroup(job, index, changed) });
  }

  function remove(): void {
    planner().edit({ job: withGroup(job, index, null) });
    onClose();
  }

  const actions = saved && <IconButton icon={Trash2} label={t`Delete the group`} onPress={remove} />;
  return (
    <Dialog title={t`Grain group`} width={480} {...{ actions, onClose }}>
      <div className="group-fields">
        <EntryBox
          label={t`Name`}
          prefix={t`Name`}
          text={group.id}
          read={(text) => readGroupName(job, index, text)}
          onChange={(id) => change({ ...group, id })}
        />
        <EntryBox
          label={t`Sets`}
          prefix={t`Sets`}
          keys=""
          text={String(group.quantity)}
          read={readSets}
          onChange={(quantity) => change({ ...group, quantity })}
        />
        <Segmented
          label={t`How the fronts lie`}
          options={DIRECTIONS}
          names={{ vertical: t`Side by side`, horizontal: t`One above the other` }}
          value={group.direction}
          onChange={(direction) => change({ ...group, direction })}
        />
      </div>
      <figure className="group-figure">
        {fronts.length > 0 && <GroupPicture {...{ job, group, fronts }} width={300} height={140} isNumbered />}
        <figcaption className="hint">
          {fronts.length < 2
            ? t`Add two fronts or more. They are cut in order from one piece, so the grain runs on across them.`
            : t`One piece of ${sizeText(setSize(group, fronts, job.rules.kerf), job.unit)} ${job.unit}, with kerfs. The grain runs left to right.`}
        </figcaption>
      </figure>
      <FrontList {...{ job, group }} onChange={(parts) => change(withFronts(job, group, parts))} />
      {trouble && (
        <p role="alert" className="field-error">
          {t`${trouble}.`}
        </p>
      )}
    </Dialog>
  );
}

interface FrontListProps {
  readonly job: Job;
  readonly group: GrainGroup;
  readonly onChange: (parts: readonly string[]) => void;
}

/** The group's fronts, numbered as on their labels. Those one above the other are listed as they hang: the top first. */
function FrontList({ job, group: { parts, direction }, onChange }: FrontListProps): ReactElement {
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
