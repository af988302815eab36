import { ChevronLeft, ChevronRight, Pause, Play, Ungroup, X } from "lucide-react";
import { memo, useEffect, type CSSProperties, type ReactElement } from "react";
import type { PressEvent } from "react-aria-components";
import { cutsRipsFirst } from "../../../core/cut-list.ts";
import { plural, say, t } from "../../../core/message.ts";
import type { Layout } from "../../../core/plan.ts";
import { useIsTurned } from "../../canvas/turn.ts";
import { cutCount, planIndex } from "../../store/selectors.ts";
import { beatMs } from "../../store/view/player-slice.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { IconButton } from "../controls/Button.tsx";
import { cutSentence } from "./cut-sentence.ts";
import "./Player.css";

function onLayout(layouts: readonly Layout[], index: number, sentence: string): string {
  const { count } = layouts[index];
  const sheets = plural(count, "# sheet", "# sheets");
  if (layouts.length === 1) return count > 1 ? t`On each of ${sheets}: ${sentence}` : sentence;
  if (layouts.every((layout) => layout.count === 1)) return t`Sheet ${index + 1}: ${sentence}`;
  return count > 1 ? t`Layout ${index + 1}, on each of ${sheets}: ${sentence}` : t`Layout ${index + 1}: ${sentence}`;
}

// The controls are memoised, since the player renders for every cut that it plays.
const Buttons = memo(function Buttons(): ReactElement {
  const { stepBy, togglePlaying } = usePlannerNow()();
  const playing = usePlanner((state) => state.playing);
  return (
    <>
      <IconButton icon={ChevronLeft} label={t`Previous cut`} shortcut="," onPress={() => stepBy(-1)} />
      <IconButton
        className="player-play"
        icon={playing ? Pause : Play}
        label={playing ? t`Pause` : t`Play the cuts`}
        shortcut="P"
        onPress={togglePlaying}
      />
      <IconButton icon={ChevronRight} label={t`Next cut`} shortcut="." onPress={() => stepBy(1)} />
    </>
  );
});

const FinishButton = memo(function FinishButton(): ReactElement {
  const planner = usePlannerNow();
  const finish = ({ target }: PressEvent): void => {
    target.closest(".player")?.querySelector<HTMLElement>(".player-play")?.focus();
    planner().assemble();
  };
  return <IconButton icon={X} label={t`Show the finished pattern`} onPress={finish} />;
});

function Caption({ title }: { readonly title: string }): ReactElement {
  const [solved, index] = [usePlanner((state) => state.solved), usePlanner(planIndex)];
  const [step, playing] = [usePlanner((state) => state.step), usePlanner((state) => state.playing)];
  const isTurned = useIsTurned();

  function sentence(): string {
    if (!solved) return "";
    const { job, plan } = solved;
    if (step === null) {
      const how = cutsRipsFirst(job)
        ? t`Play or step through them, rips first.`
        : t`Play or step through them in order.`;
      return plan.layouts.some((layout) => layout.count > 1) ? t`${how} Equal sheets play once.` : how;
    }
    const cut = index?.cutNumbered(step);
    if (!cut) return t`The sheet is whole, with its trim taken off.`;
    return onLayout(plan.layouts, cut.layout, cutSentence(job, plan.layouts[cut.layout].root, cut, isTurned));
  }

  return (
    <div className="player-words">
      <p className="player-caption" aria-live={playing || step === null ? "off" : "polite"} aria-atomic>
        <strong>{title}</strong> <span className={step === null ? "soft" : undefined}>{sentence()}</span>
      </p>
      {step !== null && <FinishButton />}
    </div>
  );
}

const ExplodeSlider = memo(function ExplodeSlider(): ReactElement {
  const { explode } = usePlannerNow()();
  const explosion = usePlanner((state) => state.explosion);
  return (
    <label className="player-explode">
      <Ungroup />
      <span>{t`Explode`}</span>
      <input
        type="range"
        aria-label={t`Explode the sheet`}
        max={100}
        step={2}
        value={Math.round(100 * explosion)}
        data-resting={explosion === 0 || undefined}
        style={{ "--share": explosion } as CSSProperties}
        onChange={(event) => explode(event.target.valueAsNumber / 100)}
      />
    </label>
  );
});

function titleOf(step: number | null, count: number): string {
  if (step === null) return say(plural(count, "# cut", "# cuts"));
  return step === 0 ? t`Before the first cut` : t`Cut ${step} of ${count}`;
}

export function Player(): ReactElement | null {
  const { seek, advance } = usePlannerNow()();
  const [count, beat] = [usePlanner(cutCount), usePlanner(beatMs)];
  const [step, playing] = [usePlanner((state) => state.step), usePlanner((state) => state.playing)];

  useEffect(() => {
    if (!playing) return undefined;
    const clock = setInterval(advance, beat);
    return () => clearInterval(clock);
  }, [playing, beat, advance]);

  if (count === 0) return null;
  const [title, value] = [titleOf(step, count), step ?? count];
  return (
    <div className="player" role="group" aria-label={t`Cut player`} data-resting={step === null || undefined}>
      <div className="player-controls">
        <Buttons />
        <input
          className="player-scrubber"
          type="range"
          aria-label={t`Cuts made`}
          aria-valuetext={title}
          max={count}
          value={value}
          data-resting={step === null || undefined}
          style={{ "--share": value / count } as CSSProperties}
          onChange={(event) => seek(event.target.valueAsNumber)}
        />
        <Caption title={title} />
        <ExplodeSlider />
      </div>
    </div>
  );
}
