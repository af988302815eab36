import type { ReactElement, RefObject } from "react";
import { Dialog, Heading, Popover } from "react-aria-components";
import { cutSize, partLabel, type EdgeBand, type Job } from "../../../../core/job.ts";
import { plural, t } from "../../../../core/message.ts";
import { SIDES, type Side } from "../../../../core/sides.ts";
import { bandTitle } from "../../../../report/bands.ts";
import { sizeText } from "../../../../report/captions.ts";
import { bandFields } from "../../../store/editing/band-fields.ts";
import { bandKey, bandsOf, knownBands, newBand, rememberBands, withEdges } from "../../../store/editing/banding.ts";
import { draftKey } from "../../../store/editing/draft-keys.ts";
import { Button } from "../../controls/Button.tsx";
import { Select } from "../../controls/Select.tsx";
import { useIsNarrow } from "../../shell/use-is-narrow.ts";
import { usePlannerNow } from "../../store-context.ts";
import { FieldBox } from "../FieldBox.tsx";
import "./EdgesEditor.css";

const READING_ORDER = ["top", "left", "right", "bottom"] as const;
const [NONE, NEW, MIXED] = ["none", "new", "mixed"];

interface PartProps {
  readonly job: Job;
  readonly index: number;
}

interface ChoiceProps extends PartProps {
  readonly label: string;
  readonly sides: readonly Side[];
  readonly bands: readonly EdgeBand[];
}

function BandChoice({ job, index, label, sides, bands }: ChoiceProps): ReactElement {
  const planner = usePlannerNow();
  const { id, edges } = job.parts[index];
  const keys = new Set(sides.map((side) => (edges[side] ? bandKey(edges[side]) : NONE)));
  const nameOf = (edge: EdgeBand): string =>
    edge.band && bands.filter(({ band }) => band === edge.band).length === 1 ? edge.band : bandTitle(edge, job.unit);
  const choose = (key: string): void => {
    const band = key === NEW ? newBand(job) : (bands.find((each) => bandKey(each) === key) ?? null);
    planner().tryEdit(withEdges(job, index, sides, band), [draftKey("part", id, "edges")]);
  };
  return (
    <Select
      label={label}
      options={[
        ...(keys.size > 1 ? [[MIXED, t`Mixed`] as const] : []),
        [NONE, t`None`],
        ...bands.map((band) => [bandKey(band), nameOf(band)] as const),
        [NEW, t`Add a band`],
      ]}
      value={keys.size > 1 ? MIXED : [...keys][0]}
      onChange={choose}
    />
  );
}

/** The boxes of each band that the part has. */
function BandBoxes({ job, index }: PartProps): ReactElement[] {
  const part = job.parts[index];
  return bandsOf([part]).map((band) => {
    const isIt = (edge: EdgeBand | undefined): boolean => edge !== undefined && bandKey(edge) === bandKey(band);
    const side = SIDES.find((each) => isIt(part.edges[each]))!;
    const [name, thickness] = bandFields(job, index, side);
    const others = job.parts.filter((other) => other !== part && Object.values(other.edges).some(isIt)).length;
    return (
      <div key={side} className="band-boxes">
        <FieldBox field={name} prefix={t`Band`} isLength={false} />
        <FieldBox field={thickness} prefix={t`Thickness`} />
        {others > 0 && (
          <p className="hint">{t`Also on ${plural(others, "# other part", "# other parts")}, which a change here reaches too.`}</p>
        )}
      </div>
    );
  });
}

interface Props extends PartProps {
  readonly anchor: RefObject<Element | null>;
  readonly onClose: () => void;
}

export function EdgesEditor({ job, index, anchor, onClose }: Props): ReactElement {
  const planner = usePlannerNow();
  const part = job.parts[index];
  const labels = { top: t`Top edge`, left: t`Left edge`, right: t`Right edge`, bottom: t`Bottom edge` };
  const choice = { job, index, bands: knownBands(job) };

  function close(): void {
    const { parts, unit } = planner().job;
    rememberBands(bandsOf(parts.slice(index, index + 1)), unit);
    onClose();
  }

  return (
    <Popover
      className="popover"
      triggerRef={anchor}
      isOpen
      onOpenChange={close}
      placement={useIsNarrow() ? "bottom" : "end"}
      offset={4}
    >
      <Dialog className="edges-editor">
        <div className="edges-head">
          <Heading slot="title">{t`Edges of ${partLabel(part)}`}</Heading>
          <span className="hint" aria-hidden>{t`All`}</span>
          <BandChoice {...choice} label={t`All edges`} sides={SIDES} />
        </div>
        <div className="edges-figure">
          {READING_ORDER.map((side) => (
            <div key={side} style={{ gridArea: side }}>
              <BandChoice {...choice} label={labels[side]} sides={[side]} />
            </div>
          ))}
          <dl data-banded={SIDES.filter((side) => part.edges[side]).join(" ")} aria-live="polite">
            <dt>{t`Finished`}</dt>
            <dd>{sizeText(part, job.unit)}</dd>
            <dt>{t`Cut`}</dt>
            <dd>{sizeText(cutSize(part), job.unit)}</dd>
          </dl>
        </div>
        <BandBoxes job={job} index={index} />
        <div className="edges-foot">
          <p className="hint">{t`In the grid, L, R, T, B and A switch edges.`}</p>
          <Button look="outlined" onPress={close}>{t`Done`}</Button>
        </div>
      </Dialog>
    </Popover>
  );
}
