import { Columns3, Download } from "lucide-react";
import { useEffect, useMemo, useRef, useState, type ReactElement } from "react";
import type { Job } from "../../../core/job.ts";
import { msg, t } from "../../../core/message.ts";
import { writeCsv } from "../../../report/lists/csv.ts";
import { card, fewPanes } from "../../examples/to-watch.ts";
import { download } from "../../storage/download.ts";
import { baseName } from "../../store/files/files.ts";
import { sameProblem } from "../../store/same-problem.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { resultsOf, type MethodResult } from "../../store/trials/results.ts";
import type { Comparison } from "../../store/trials/trial-store.ts";
import { useTrials } from "../../store/trials/use-trials.ts";
import { Button } from "../controls/Button.tsx";
import { Dialog } from "../controls/Dialog.tsx";
import { resultList, titleOf } from "./result-list.ts";
import { ResultChart } from "./ResultChart.tsx";
import { ResultTable } from "./ResultTable.tsx";
import { Setup } from "./Setup.tsx";
import { numberText, secondsText } from "../../../report/amounts.ts";
import { CompareView, type TitledPlan } from "../compare/CompareView.tsx";
import type { FigureRow } from "../compare/figure-rows.ts";
import "./trials.css";

interface PatternsProps {
  readonly job: Job;
  readonly results: readonly MethodResult[];
  readonly onUsed: () => void;
  readonly onClose: () => void;
}

function columnsOf(results: readonly MethodResult[]): { plans: TitledPlan[]; extraRows: FigureRow[] } {
  const planned = results.flatMap(({ best }) => best ?? []);
  const extraRows: FigureRow[] = [
    { label: t`Time`, best: null, text: secondsText, values: planned.map(({ seconds }) => seconds) },
    { label: t`Work`, best: null, text: numberText, values: planned.map(({ work }) => work || null) },
  ];
  const plans = planned.map(({ method, seed, found: { plan } }): TitledPlan => ({
    title: titleOf(method),
    note: plan.status === "optimal" ? t`Seed ${seed}, proven optimal` : t`Seed ${seed}`,
    plan,
  }));
  return { plans, extraRows };
}

/** Each method's best plan in the comparing view. */
function Patterns({ job, results, onUsed, onClose }: PatternsProps): ReactElement {
  const planner = usePlannerNow();
  const layouts = usePlanner(({ solved }) => (solved?.job === job ? solved.plan.layouts : null));
  const { plans, extraRows } = useMemo(() => columnsOf(results), [results]);

  function onUse(index: number): void {
    planner().replacePlan({ job, plan: plans[index].plan, faults: [] });
    onUsed();
  }

  const inUse = plans.findIndex(({ plan }) => plan.layouts === layouts);
  return <CompareView title={t`The methods’ patterns`} {...{ job, plans, extraRows, inUse, onUse, onClose }} />;
}

interface ResultsProps {
  readonly job: Job;
  readonly comparison: Comparison;
  readonly isRunning: boolean;
  readonly onUsed: () => void;
}

function Results({ job, comparison, isRunning, onUsed }: ResultsProps): ReactElement {
  const [showsPatterns, setShowsPatterns] = useState(false);
  const results = useMemo(() => resultsOf(job, comparison.trials), [job, comparison]);
  const frame = useRef<HTMLDivElement>(null);
  // On a narrow screen the results lie below the settings.
  useEffect(() => {
    if (isRunning) frame.current?.scrollIntoView({ block: "nearest" });
  }, [isRunning]);

  const save = (): void =>
    download(`${baseName(job)}-methods.csv`, writeCsv(resultList(job, comparison.seconds, results)), "text/csv");
  return (
    <div ref={frame} className="trials-results">
      <ResultTable {...{ comparison, results, isRunning }} />
      <div className="trials-actions">
        <Button
          look="outlined"
          isDisabled={isRunning || !results.some(({ best }) => best)}
          onPress={() => setShowsPatterns(true)}
        >
          <Columns3 /> {t`Show patterns`}
        </Button>
        <Button look="outlined" isDisabled={isRunning || results.length === 0} onPress={save}>
          <Download /> {t`Save as CSV`}
        </Button>
      </div>
      <ResultChart {...{ job, results }} />
      {showsPatterns && <Patterns {...{ job, results, onUsed }} onClose={() => setShowsPatterns(false)} />}
    </div>
  );
}

/** No job suits every method, and the models need a small one. */
const SMALL_JOBS = [
  { example: card, methods: msg`Exact, QHDP and IHDP` },
  { example: fewPanes, methods: msg`IHTS-P and the MIP models` },
];

function NoResults(): ReactElement {
  const planner = usePlannerNow();
  return (
    <div className="trials-empty">
      <p>{t`Run the methods on this job to compare their results, times and patterns.`}</p>
      <p>{t`Or open a small example. Your job stays in the list of jobs.`}</p>
      {SMALL_JOBS.map(({ example, methods }) => (
        <Button key={example().name} look="outlined" onPress={() => planner().openJob(example())}>
          {example().name} <span className="soft">{t`for ${methods}`}</span>
        </Button>
      ))}
    </div>
  );
}

/** Runs chosen methods on the open job, and sets their results side by side. Closing it stops them. */
export function TrialsView({ onClose }: { readonly onClose: () => void }): ReactElement {
  const job = usePlanner((state) => state.job);
  const isPresenting = usePlanner((state) => state.presenting);
  const { comparison, isRunning, stop } = useTrials();
  const ranOn = comparison?.job;
  const isCurrent = useMemo(() => ranOn !== undefined && sameProblem(ranOn, job), [ranOn, job]);
  useEffect(() => stop, [stop, job]);
  return (
    <Dialog title={t`Compare methods`} width={isPresenting ? 1600 : 1180} onClose={onClose}>
      <div className="trials">
        <Setup />
        {comparison && isCurrent ? <Results {...{ job, comparison, isRunning }} onUsed={onClose} /> : <NoResults />}
      </div>
    </Dialog>
  );
}
