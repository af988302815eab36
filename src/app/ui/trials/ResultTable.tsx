import { Check } from "lucide-react";
import type { ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { numberText, secondsText } from "../../../report/amounts.ts";
import type { Found, MethodResult } from "../../store/trials/results.ts";
import type { Comparison } from "../../store/trials/trial-store.ts";
import { bestOf } from "../compare/figure-rows.ts";
import { FigureTable } from "../controls/FigureTable.tsx";
import { exactAimWords, outcomeOf, titleOf } from "./result-list.ts";
import { LineKey } from "./ResultChart.tsx";

interface TableProps {
  readonly comparison: Comparison;
  readonly results: readonly MethodResult[];
  readonly isRunning: boolean;
}

export function ResultTable({ comparison: { job, turns }, results, isRunning }: TableProps): ReactElement {
  const { name, noun, text } = exactAimWords(job);
  const methods = [...new Set(turns.map(({ method }) => method))];
  const hasSeeds = turns.length > methods.length;
  const isBest = bestOf({
    ...{ label: name, text, best: job.goal === "most-value" ? "most" : "least" },
    values: results.map(({ figure, isRival }) => (isRival ? figure : null)),
  });
  const shown = (value: number | null | undefined, write: (value: number) => string = text): string =>
    value === null || value === undefined ? "–" : write(value);
  const figures = hasSeeds ? [t`Best ${noun}`, t`Mean`, t`Deviation`, t`Runs`] : [name];
  const headers = [...figures, t`Sheets`, t`Found after`, t`Time`, t`Work`];

  function cells(result: MethodResult, best: Found, index: number): ReactElement {
    const { runs } = result;
    const isOver = runs[0].state !== "running";
    return (
      <>
        <td className={result.isRival ? undefined : "soft"}>
          <span className="trials-figure" data-best={isBest[index] || undefined}>
            {isBest[index] && <Check role="img" aria-label={t`best`} />}
            {shown(result.figure)}
          </span>
        </td>
        {hasSeeds && (
          <>
            <td>{shown(result.mean)}</td>
            <td>{shown(result.deviation)}</td>
            <td>{runs.length}</td>
          </>
        )}
        <td>{shown(best.found.plan.summary.sheets, numberText)}</td>
        <td>{shown(best.points.at(-1)?.seconds, secondsText)}</td>
        <td>{shown(isOver ? result.seconds : null, secondsText)}</td>
        <td>{shown((isOver && result.work) || null, numberText)}</td>
      </>
    );
  }

  return (
    <FigureTable label={t`Results`} headers={[t`Method`, ...headers]}>
      {methods.map((method, index) => {
        const result = results.at(index);
        const outcome = result ? outcomeOf(result) : isRunning ? t`Waiting` : t`Not run`;
        return (
          <tr key={method}>
            <th scope="row" className="trials-method">
              <LineKey method={method} /> {titleOf(method)}
              {result?.best && <small>{outcome}</small>}
            </th>
            {result?.best ? (
              cells(result, result.best, index)
            ) : (
              <td colSpan={headers.length} className="trials-outcome">
                {outcome}
              </td>
            )}
          </tr>
        );
      })}
    </FigureTable>
  );
}
