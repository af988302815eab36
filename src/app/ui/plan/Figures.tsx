import type { ReactElement } from "react";
import { byId, partLabel } from "../../../core/job.ts";
import { yieldOf, type Measures } from "../../../core/measures.ts";
import type { Solved } from "../../storage/document.ts";
import { isStale, planMeasures } from "../../store/selectors.ts";
import type { Run } from "../../store/solve-slice.ts";
import { planner, usePlanner } from "../../store/store.ts";
import { Button } from "../controls/Button.tsx";
import { Section } from "../controls/Section.tsx";
import { areaText, numberText, percentText, secondsText } from "../text.ts";
import { StatusBadge } from "./StatusBadge.tsx";
import { useElapsedSeconds } from "./use-elapsed-seconds.ts";
import "./Figures.css";

/** How far the plan may still be from the best possible, as a share of the bound. */
function gapText({ job, plan }: Solved): string {
  const { bound, value, cost } = plan.summary;
  if (plan.status === "optimal") return "0%";
  if (!bound) return "No bound";
  return percentText(Math.abs(bound - (job.goal === "most-value" ? value : cost)) / bound);
}

/** Where no part has a value, or no sheet a cost, the score is an area and reads best as one. */
function score({ job }: Solved, measures: Measures): readonly [label: string, text: string] {
  if (job.goal === "least-stock") {
    const priced = job.sheets.some((sheet) => sheet.cost !== null);
    return priced ? ["Cost", numberText(measures.cost)] : ["Sheets", numberText(measures.sheets)];
  }
  const valued = job.parts.some((part) => part.value !== null);
  return valued ? ["Value", numberText(measures.value)] : ["Part area", areaText(measures.partArea, job.unit)];
}

function Clock({ run }: { readonly run: Run }): string {
  return `${Math.floor(useElapsedSeconds(run))} of ${secondsText(run.seconds)}`;
}

function Unplaced({ solved: { job, plan } }: { readonly solved: Solved }): ReactElement {
  const parts = byId(job.parts);
  return (
    <ul className="unplaced" aria-label="Parts left over" tabIndex={0}>
      {plan.unplaced.map(({ part: id, quantity, reason }) => {
        const part = parts.get(id);
        return <li key={id}>{`${quantity} × ${part ? partLabel(part) : id}: ${reason}`}</li>;
      })}
    </ul>
  );
}

export function Figures(): ReactElement {
  const solved = usePlanner((state) => state.solved);
  const measures = usePlanner(planMeasures);
  const stale = usePlanner(isStale);
  const run = usePlanner((state) => state.run);

  if (!solved || !measures) {
    return (
      <Section title="Plan" actions={<StatusBadge />}>
        <p className="soft">
          {run ? "Looking for a first plan…" : "Give the job a sheet and parts, then press Solve."}
        </p>
      </Section>
    );
  }

  const { job, plan } = solved;
  const share = yieldOf(measures);
  const figures = [
    score(solved, measures),
    ["Parts", numberText(measures.parts)],
    ["Cuts", numberText(measures.cuts)],
    ["Waste", areaText(measures.waste, job.unit)],
    ["Gap to bound", gapText(solved)],
    ["Time", run ? <Clock key="clock" run={run} /> : secondsText(plan.summary.seconds)],
  ] as const;

  return (
    <Section title="Plan" className={stale ? "figures-stale" : ""} actions={<StatusBadge />}>
      <p className="yield">
        <strong>{percentText(share)}</strong> <span className="soft">yield</span>
      </p>
      <div className="yield-bar">
        <div style={{ width: `${share * 100}%` }} />
      </div>
      <dl className="figures">
        {figures.map(([label, text]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
      {plan.unplaced.length > 0 && <Unplaced solved={solved} />}
      {measures.parts === 0 && plan.status === "optimal" && (
        <p className="unplaced">No part fits. Check the sizes, the trim and the defects, or let parts turn.</p>
      )}
      {!run && !stale && plan.status !== "optimal" && (
        <Button look="outlined" className="keep-improving" onPress={() => void planner().keepImproving()}>
          Keep improving
        </Button>
      )}
    </Section>
  );
}
