import type { ComponentProps, ReactElement, ReactNode } from "react";
import { countValue, msg, say, t } from "../../../core/message.ts";
import { LABEL_FORMATS } from "../../../report/labels/formats.ts";
import { layoutTitle } from "../../../report/plot/layout-title.ts";
import type { Volume } from "../../../report/volumes.ts";
import type { Solved } from "../../storage/document.ts";
import { Segmented } from "../controls/Segmented.tsx";
import { Select } from "../controls/Select.tsx";
import { hasOrders, labelsPerSheet, labelsToSkip, OPTIONS, type Choices, type Extent } from "./choices.ts";

interface Props {
  readonly solved: Solved | null;
  readonly choices: Choices;
  readonly extent: Extent;
  readonly volumes: readonly Volume[];
  readonly onChoose: (changes: Partial<Choices>) => void;
  readonly onExtent: (changes: Partial<Extent>) => void;
}

const ALL = "all";

function Setting({ label, children }: { readonly label: string; readonly children: ReactNode }): ReactElement {
  return (
    <div className="export-setting">
      <span aria-hidden>{label}</span>
      {children}
    </div>
  );
}

/** The settings of the chosen kind of export. */
export function ExportSettings({ solved, choices, extent, volumes, onChoose, onExtent }: Props): ReactElement {
  const names = {
    ...{ a4: "A4", letter: t`Letter`, svg: "SVG", dxf: "DXF", png: "PNG", xlsx: "XLSX", csv: "CSV" },
    ...{ pattern: t`Pattern`, tree: t`Cut tree`, parts: t`Parts`, cuts: t`Cuts`, offcuts: t`Offcuts` },
    ...{ cut: t`By cut`, order: t`By order` },
    ...{ ptx: t`Beam saw`, otd: t`Glass table` },
  };
  const toggle = (label: string, name: Exclude<keyof Choices, "kind" | "labels">): ReactElement => (
    <Setting key={name} label={label}>
      <Segmented<keyof typeof names>
        label={label}
        options={OPTIONS[name]}
        names={names}
        value={choices[name]}
        onChange={(value) => onChoose({ [name]: value })}
      />
    </Setting>
  );
  const menu = (label: string, props: Omit<ComponentProps<typeof Select>, "label">): ReactElement => (
    <Setting label={label}>
      <Select label={label} {...props} />
    </Setting>
  );
  const layoutList = (name: "drawn" | "pictured"): ReactNode => {
    if (!solved || solved.plan.layouts.length < 2) return null;
    const { layouts } = solved.plan;
    const each = layouts.map((_, index) => [String(index), say(layoutTitle(solved.job, layouts, index))] as const);
    return menu(t`Layout`, {
      options: name === "drawn" ? [[ALL, t`All, in one file`], ...each] : each,
      value: String(extent[name] ?? ALL),
      onChange: (value) => onExtent({ [name]: value === ALL ? null : Number(value) }),
    });
  };
  const volumeList =
    volumes.length > 1 &&
    menu(t`Volume`, {
      options: volumes.map(({ from, to }, index) => {
        const [first, last] = [countValue(from + 1), countValue(to)];
        const holds = choices.kind === "labels" ? msg`labels ${first} to ${last}` : msg`layouts ${first} to ${last}`;
        return [String(index), t`${index + 1} of ${volumes.length}: ${holds}`];
      }),
      value: String(extent.volume),
      onChange: (value) => onExtent({ volume: Number(value) }),
    });

  switch (choices.kind) {
    case "report":
      return (
        <>
          {toggle(t`Paper`, "paper")}
          {volumeList}
        </>
      );
    case "labels": {
      const options = LABEL_FORMATS.map(({ id, title }) => [id, say(title)] as const);
      const isWrong = labelsToSkip(choices, extent.skip) === null;
      return (
        <>
          {menu(t`Format`, { options, value: choices.labels, onChange: (labels) => onChoose({ labels }) })}
          {solved && hasOrders(solved.job) && toggle(t`Sort`, "sort")}
          {volumeList}
          {labelsPerSheet(choices) > 1 && (
            <Setting label={t`Skip`}>
              <div className="export-skip">
                <span className="box">
                  <input
                    aria-label={t`Labels to skip`}
                    aria-invalid={isWrong}
                    inputMode="numeric"
                    placeholder="0"
                    value={extent.skip}
                    onChange={(event) => onExtent({ skip: event.target.value })}
                  />
                </span>
                <span className={isWrong ? "field-error" : "soft"} aria-live="polite">
                  {isWrong ? t`Enter 0 to ${labelsPerSheet(choices) - 1}` : t`already used on the first sheet`}
                </span>
              </div>
            </Setting>
          )}
        </>
      );
    }
    case "drawing":
      return (
        <>
          {toggle(t`Format`, "drawing")}
          {layoutList("drawn")}
        </>
      );
    case "picture":
      return (
        <>
          {toggle(t`Format`, "image")}
          {toggle(t`Show`, "picture")}
          {layoutList("pictured")}
        </>
      );
    case "lists":
      return (
        <>
          {toggle(t`Format`, "table")}
          {choices.table === "csv" && toggle(t`List`, "list")}
        </>
      );
    case "machine":
      return (
        <>
          {toggle(t`For`, "machine")}
          <p className="soft">{t`Neither format has been tried on a machine. Check before you cut.`}</p>
        </>
      );
  }
}
