import { useState, type ReactElement, type RefObject } from "react";
import { Dialog, Heading, Popover } from "react-aria-components";
import type { Part } from "../../../../core/job.ts";
import { plural, say, t, type Message } from "../../../../core/message.ts";
import { SIDES, type Side } from "../../../../core/sides.ts";
import { bandTitle } from "../../../../report/bands.ts";
import type { Edit } from "../../../store/document-slice.ts";
import { bandKey, edgesWith, knownBands, newBand } from "../../../store/editing/banding.ts";
import { draftKey } from "../../../store/editing/draft-keys.ts";
import type { Entry } from "../../../store/editing/entry.ts";
import { partField, type PartColumn } from "../../../store/editing/fields.ts";
import { partsChanged, partsSwapped, partsTyped } from "../../../store/editing/many-parts.ts";
import { materialChoice, materialNames, movedTo } from "../../../store/editing/material-edits.ts";
import { equal } from "../../../store/same-problem.ts";
import { Button, CloseButton } from "../../controls/Button.tsx";
import { EntryBox } from "../../controls/EntryBox.tsx";
import { Select } from "../../controls/Select.tsx";
import { usePlanner, usePlannerNow } from "../../store-context.ts";
import { partKeys } from "./part-columns.tsx";
import "./PartsEditor.css";

/** The keys of other options are JSON or start with a number, so none reads like these. */
const [MIXED, NONE, NEW] = ["mixed", "none", "new"];

interface Props {
  readonly ids: ReadonlySet<string>;
  readonly hasRoomBeside: boolean;
  readonly anchor: RefObject<Element | null>;
  readonly onClose: () => void;
}

/** Every column of the selected parts. An entry reaches them all as one undo step, or none of them. */
export function PartsEditor({ ids, hasRoomBeside, anchor, onClose }: Props): ReactElement {
  const planner = usePlannerNow();
  const job = usePlanner((state) => state.job);
  const drafts = usePlanner((state) => state.drafts);
  const [refusal, setRefusal] = useState<Message | null>(null);
  const parts = job.parts.filter(({ id }) => ids.has(id));
  const first = job.parts.indexOf(parts[0]);
  const bands = knownBands(job);

  function apply(entry: Entry<Edit>): void {
    setRefusal(entry.ok ? null : entry.reason);
    if (entry.ok) planner().edit(entry.value);
  }
  const change = (field: string, to: (part: Part) => Partial<Part>): void =>
    apply(partsChanged(planner().job, ids, field, to));

  function box(column: PartColumn, label: string, whenEmpty = ""): ReactElement {
    const isMixed = parts.some((part) => !equal(part[column], parts[0][column]));
    const isUnread = Object.keys(drafts).length > 0 && parts.some(({ id }) => drafts[draftKey("part", id, column)]);
    return (
      <EntryBox
        {...{ label, prefix: label, keys: partKeys(job, column) }}
        className={column === "name" || column === "note" ? "whole-row" : undefined}
        text={isMixed || isUnread ? "" : partField(job, first, column).text}
        placeholder={isMixed ? t`Mixed` : whenEmpty}
        suffix={column === "width" || column === "height" || column === "allowance" ? job.unit : undefined}
        read={(text) => partsTyped(planner().job, ids, column, text)}
        onChange={(edit) => planner().edit(edit)}
      />
    );
  }

  function choice(label: string, values: string[], options: string[][], onChange: (key: string) => void): ReactElement {
    const isMixed = values.some((value) => value !== values[0]);
    return (
      <div key={label} className="parts-choice">
        <span aria-hidden>{label}</span>
        <Select
          label={label}
          options={[...(isMixed ? [[MIXED, t`Mixed`]] : []), ...options].map(([key, text]) => [key, text])}
          value={isMixed ? MIXED : values[0]}
          onChange={onChange}
        />
      </div>
    );
  }

  const edges = (label: string, sides: readonly Side[]): ReactElement =>
    choice(
      label,
      parts.flatMap((part) => sides.map((side) => (part.edges[side] ? bandKey(part.edges[side]) : NONE))),
      [[NONE, t`None`], ...bands.map((band) => [bandKey(band), bandTitle(band, job.unit)]), [NEW, t`Add a band`]],
      (key) => {
        const band = key === NEW ? newBand(job) : (bands.find((each) => bandKey(each) === key) ?? null);
        change("edges", (part) => ({ edges: edgesWith(part, sides, band) }));
      },
    );
  const edgeNames = { top: t`Top edge`, bottom: t`Bottom edge`, left: t`Left edge`, right: t`Right edge` };

  // Not translated: placements.
  const placement = hasRoomBeside ? "end bottom" : "top end";
  return (
    <Popover className="popover" triggerRef={anchor} isOpen onOpenChange={onClose} placement={placement} offset={8}>
      <Dialog className="section parts-editor">
        <div className="section-head">
          <Heading slot="title">{t`Edit ${plural(parts.length, "# part", "# parts")}`}</Heading>
          <div className="section-actions">
            <CloseButton onPress={onClose} />
          </div>
        </div>
        {refusal && (
          <p role="alert" className="field-error parts-refusal">
            {say(refusal)}
          </p>
        )}
        <div className="field-row">
          {box("name", t`Name`)}
          {box("width", t`Length`)}
          {box("height", t`Width`)}
          {box("quantity", t`Quantity`, t`no limit`)}
          {box("value", t`Value`, t`its area`)}
          {box("stack", t`Stack`, t`none`)}
          {box("sequence", t`Sequence`)}
          {box("order", t`Order`)}
          {box("cabinet", t`Cabinet`)}
          {box("note", t`Note`)}
          {box("allowance", t`Allowance`, t`none`)}
          {job.goal === "least-stock" && box("extra", t`Extra`, t`none`)}
        </div>
        {materialNames(job).length > 1 &&
          choice(
            t`Material`,
            parts.map(({ material }) => JSON.stringify(material)),
            materialNames(job).map((name) => [JSON.stringify(name), say(materialChoice(job, name))]),
            (key) => change("material", (part) => movedTo(job, part, JSON.parse(key) as string)),
          )}
        {choice(
          t`Grain`,
          parts.map(({ rotate }) => String(rotate)),
          [
            ["false", t`Along the length`],
            ["true", t`Any way: may turn`],
          ],
          (key) => change("rotate", () => ({ rotate: key === "true" })),
        )}
        {edges(t`All edges`, SIDES)}
        {(["top", "bottom", "left", "right"] as const).map((side) => edges(edgeNames[side], [side]))}
        <Button look="outlined" onPress={() => apply(partsSwapped(planner(), ids))}>{t`Swap length and width`}</Button>
      </Dialog>
    </Popover>
  );
}
