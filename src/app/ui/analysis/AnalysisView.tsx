import { useEffect, useState, type ReactElement } from "react";
import type { Analysis, JobFigures } from "../../../core/analysis.ts";
import { textOf } from "../../../core/input-error.ts";
import type { Job } from "../../../core/job.ts";
import { plural, say, t, type Message } from "../../../core/message.ts";
import { areaText, numberText } from "../../../report/amounts.ts";
import { inWorker } from "../../../workers/browser/bridge.ts";
import { usePlanner } from "../store-context.ts";
import { Dialog } from "../controls/Dialog.tsx";
import { PartSizes, Sheets, Stacks } from "./Distributions.tsx";
import { countText, totalAreaText, boundsSentence, boundText } from "./words.ts";
import { Listing } from "./Listing.tsx";
import "./analysis.css";

const MOST_NOTES = 8;

function Bounds({ analysis: { bounds, materials, unit } }: { readonly analysis: Analysis }): ReactElement {
  if (materials.length === 0) return <p className="soft">{t`The job has no parts yet.`}</p>;
  const notes = materials.flatMap(({ material, note }) => (note ? { material, note: say(note) } : []));
  const sentence = boundsSentence(bounds);
  const nameOf = (material: string): string => material || (materials.length > 1 ? t`No material` : t`All parts`);
  return (
    <>
      {sentence && <p className="analysis-verdict">{sentence}</p>}
      {notes.slice(0, MOST_NOTES).map(({ material, note }) => (
        <p key={material}>{materials.length > 1 ? `${nameOf(material)}: ${note}` : note}</p>
      ))}
      {notes.length > MOST_NOTES && (
        <p>{t`A bound is missing for ${plural(notes.length - MOST_NOTES, "# more material", "# more materials")}.`}</p>
      )}
      {materials.some(({ lower }) => lower !== null) && (
        <>
          <Listing
            label={t`Bounds by material`}
            entries={materials}
            columns={[
              [t`Material`, ({ material }) => nameOf(material)],
              [t`Lower bound`, ({ lower }) => boundText(lower)],
              [t`Upper bound`, ({ upper }) => boundText(upper)],
              [t`By area`, ({ byArea }) => boundText(byArea)],
              [t`One row (estimate)`, ({ rowEstimate }) => boundText(rowEstimate)],
              [t`Pieces`, ({ pieces }) => countText(pieces)],
              [t`Part area`, ({ area }) => totalAreaText(area, unit)],
            ]}
          />
          <p className="analysis-note">{t`The lower bound is proven, and the upper bound is a checked plan. “By area” divides the parts’ area by the largest sheet’s. “One row” lays the parts along the foot of each sheet: it ignores defects and most rules, so it is no bound.`}</p>
        </>
      )}
    </>
  );
}

interface Known {
  readonly figures?: JobFigures;
  readonly analysis?: Analysis;
  readonly failure?: Message;
}

/** The figures come at once, and then the bounds or a failure. */
function useAnalysis(job: Job): Known {
  const [known, setKnown] = useState<Known & { readonly job: Job }>({ job });
  useEffect(() => {
    const leaving = new AbortController();
    const learn = (news: Known): void => setKnown((before) => ({ ...(before.job === job && before), ...news, job }));
    inWorker("analysis", [job, (figures) => learn({ figures })], leaving.signal).then(
      (analysis) => learn({ analysis }),
      (error: unknown) => leaving.signal.aborted || learn({ failure: textOf(error) }),
    );
    return () => leaving.abort();
  }, [job]);
  return known.job === job ? known : {};
}

function Totals({ figures }: { readonly figures: JobFigures }): ReactElement {
  const { parts, partSizes, stock, stacks, defects, unit } = figures;
  const stacked = stacks.reduce((sum, { types }) => sum + types, 0);
  const totals = [
    [
      t`Pieces`,
      countText(parts.pieces),
      `${say(plural(parts.types, "# type", "# types"))}, ${say(plural(partSizes.length, "# size", "# sizes"))}`,
    ],
    [t`Part area`, totalAreaText(parts.area, unit), t`as cut`],
    [
      t`Sheets available`,
      countText(stock.available),
      stock.area ? areaText(stock.area, unit) : t`${numberText(stock.listed)} listed`,
    ],
    [
      t`Stacks`,
      numberText(stacks.length),
      stacked > 0 ? t`of ${plural(stacked, "# part type", "# part types")}` : t`any order`,
    ],
    [t`Defects`, numberText(defects.count), defects.count > 0 ? areaText(defects.area, unit) : t`after trimming`],
  ];
  return (
    <dl className="analysis-totals">
      {totals.map(([name, figure, detail]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>
            <b>{figure}</b> {detail}
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** The open job in figures. */
export function AnalysisView({ onClose }: { readonly onClose: () => void }): ReactElement {
  const job = usePlanner((state) => state.job);
  const isPresenting = usePlanner((state) => state.presenting);
  const { figures, analysis, failure } = useAnalysis(job);
  return (
    <Dialog title={t`Analysis of ${job.name || t`this job`}`} width={isPresenting ? 1200 : 880} onClose={onClose}>
      <div className="analysis">
        {figures && <Totals figures={figures} />}
        <section>
          <h3>{t`Sheets needed`}</h3>
          {analysis && <Bounds analysis={analysis} />}
          {failure && <p role="alert">{t`The analysis stopped: ${failure}`}</p>}
          {!analysis && !failure && <p role="status" className="soft">{t`Working out the bounds…`}</p>}
        </section>
        {figures && (
          <>
            <PartSizes figures={figures} />
            <Stacks figures={figures} />
            <Sheets figures={figures} />
          </>
        )}
      </div>
    </Dialog>
  );
}
