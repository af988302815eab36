import { useMemo, type ReactElement } from "react";
import { plural, t, say, type Message } from "../../../core/message.ts";
import { numberText, secondsText } from "../../../report/amounts.ts";
import { briefRefusalOf, METHOD_LIST } from "../../../workers/methods.ts";
import { draftText } from "../../storage/document.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { useTrials } from "../../store/trials/use-trials.ts";
import { Button } from "../controls/Button.tsx";
import { NumberRow } from "../controls/NumberRow.tsx";
import { TimeLimit } from "../plan/SolveSettings.tsx";
import { titleOf } from "./result-list.ts";

interface Props {
  readonly chosen: readonly string[];
  /** Why a method does not take the job, by its name. */
  readonly refusals: ReadonlyMap<string, Message | null>;
  readonly onChange: (chosen: readonly string[]) => void;
}

function MethodChoice({ chosen, refusals, onChange }: Props): ReactElement {
  return (
    <div className="trials-methods" role="group" aria-label={t`Methods`}>
      {METHOD_LIST.map(({ name, title, description }) => {
        const refusal = refusals.get(name);
        return (
          <label key={name} data-refused={refusal ? true : undefined}>
            <input
              type="checkbox"
              disabled={!!refusal}
              checked={!refusal && chosen.includes(name)}
              onChange={({ target }) =>
                onChange(target.checked ? [...chosen, name] : chosen.filter((each) => each !== name))
              }
            />
            <b>{say(title)}</b> <small>{refusal ? say(refusal) : say(description)}</small>
          </label>
        );
      })}
    </div>
  );
}

const MOST_SEEDS = 30;

function durationText(seconds: number): string {
  return seconds < 120 ? secondsText(seconds) : t`${numberText(Math.ceil(seconds / 60))} min`;
}

/** What to run, and the button that starts and stops it. */
export function Setup(): ReactElement {
  const planner = usePlannerNow();
  const job = usePlanner((state) => state.job);
  const draft = usePlanner(({ drafts }) => Object.values(drafts).at(0));
  const { settings, comparison, isRunning, changeSettings, compare, stop } = useTrials();
  const refusals = useMemo(() => new Map(METHOD_LIST.map(({ name }) => [name, briefRefusalOf(job, name)])), [job]);
  const obstacle = draft ? draftText(draft) : refusals.get("auto");
  if (obstacle) return <p className="dialog-note">{t`This job cannot be solved yet. ${obstacle}`}</p>;

  const runs = settings.seeds * settings.methods.filter((name) => !refusals.get(name)).length;
  function status(): string {
    if (isRunning && comparison) {
      const at = Math.max(1, comparison.trials.length);
      const { method, seed } = comparison.turns[at - 1];
      return t`Run ${at} of ${comparison.turns.length}: ${titleOf(method)}, seed ${seed}`;
    }
    if (runs === 0) return t`Choose a method.`;
    return t`${plural(runs, "# run", "# runs")}, up to ${durationText(runs * settings.seconds)} in all`;
  }
  function start(): void {
    // The planner's own search would take the cores.
    planner().leaveSolve();
    void compare(job, planner().settings);
  }

  return (
    <div className="trials-setup">
      <fieldset disabled={isRunning}>
        <MethodChoice
          chosen={settings.methods}
          refusals={refusals}
          onChange={(methods) => changeSettings({ methods })}
        />
        <TimeLimit seconds={settings.seconds} onChange={(seconds) => changeSettings({ seconds })} />
        <NumberRow
          label={t`Seeds`}
          value={settings.seeds}
          accepts={(value) => Number.isInteger(value) && value >= 1 && value <= MOST_SEEDS}
          rule={t`Enter a whole number from 1 to ${MOST_SEEDS}`}
          onChange={(seeds) => changeSettings({ seeds })}
        />
      </fieldset>
      <div className="trials-start">
        <Button look={isRunning ? "outlined" : "primary"} isDisabled={runs === 0} onPress={isRunning ? stop : start}>
          {isRunning ? t`Stop` : t`Run`}
        </Button>
        <p role="status" className="trials-note">
          {status()}
        </p>
      </div>
    </div>
  );
}
