import type { Job } from "../../../core/job.ts";
import { plural, say, t, verbatim } from "../../../core/message.ts";
import { tabulated, type List } from "../../../report/lists/list.ts";
import { METHOD_LIST } from "../../../workers/methods.ts";
import type { MethodResult } from "../../store/trials/results.ts";
import { aimWords, type AimWords } from "../chart/over-time.ts";
import { numberText } from "../../../report/amounts.ts";

/** From here on an area's decimals are noise. */
const WHOLE_FROM = 10_000;

interface ExactWords extends Pick<AimWords, "name" | "noun"> {
  /** A bound is rounded outwards, so that what is shown is still one. */
  readonly text: (figure: number, round?: (value: number) => number) => string;
}

/** Methods may differ by a few square millimetres, so areas stay in the job's own unit, which the name states. */
export function exactAimWords(job: Job): ExactWords {
  const { name, noun, isArea, text } = aimWords(job);
  return {
    name: isArea ? `${name} (${job.unit}²)` : name,
    noun: isArea ? `${noun} (${job.unit}²)` : noun,
    text(figure, round = Math.round) {
      const steps = isArea && figure >= WHOLE_FROM ? 1 : 100;
      return (isArea ? numberText : text)(round(Number((figure * steps).toFixed(4))) / steps);
    },
  };
}

export function titleOf(method: string): string {
  return say(METHOD_LIST.find(({ name }) => name === method)?.title ?? verbatim(method));
}

/** How a method's runs ended, in a few words. */
export function outcomeOf({ runs, best, ranked, lacks }: MethodResult): string {
  const [{ state }] = runs;
  if (state === "running") return t`Running…`;
  const failure = runs.find((run) => run.failure !== null)?.failure;
  return [
    state === "stopped" && t`Stopped`,
    !best && !failure && t`No plan found`,
    lacks > 0 && t`Lacks ${plural(lacks, "# part", "# parts")}`,
    best && lacks === 0 && (best.found.plan.status === "optimal" ? t`Proven optimal` : t`Valid plan`),
    best &&
      ranked < runs.length &&
      t`${runs.length - ranked} of ${runs.length} runs fell short, and are not in the mean`,
    failure && t`Failed: ${failure}`,
  ]
    .filter(Boolean)
    .join(". ");
}

/** The table for a spreadsheet, with plain numbers. */
export function resultList(job: Job, seconds: number, results: readonly MethodResult[]): List {
  const aim = exactAimWords(job).noun;
  const plain = (value: number | null): number | null => value && Number(value.toFixed(6));
  return tabulated(results, [
    [t`Method`, ({ method }) => method],
    [t`Outcome`, outcomeOf],
    [t`Runs`, ({ runs }) => runs.length],
    [t`Best ${aim}`, ({ figure }) => plain(figure)],
    [t`Mean ${aim}`, ({ mean }) => plain(mean)],
    [t`Deviation`, ({ deviation }) => plain(deviation)],
    [t`Sheets`, ({ best }) => best && best.found.plan.summary.sheets],
    [t`Best seed`, ({ best }) => best && best.seed],
    [t`Found after (s)`, ({ best }) => best?.points.at(-1)?.seconds ?? null],
    [t`Mean time (s)`, (result) => plain(result.seconds)],
    [t`Mean work`, ({ work }) => work],
    [t`Time limit (s)`, () => seconds],
  ]);
}
