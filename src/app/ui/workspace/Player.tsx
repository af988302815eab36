import { Check, ChevronLeft, ChevronRight, Pause, Play } from "lucide-react";
import { useEffect, type CSSProperties, type ReactElement } from "react";
import { cutsRipsFirst } from "../../../core/cut-list.ts";
import { plural, say, t } from "../../../core/message.ts";
import type { Layout } from "../../../core/plan.ts";
import { cutCount, isPractice, planIndex } from "../../store/selectors.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { IconButton } from "../controls/Button.tsx";
import { cutSentence } from "./cut-sentence.ts";
import "./Player.css";

/** Slow enough to follow, but a long plan still plays within about a minute. */
function beatMs(cuts: number): number {
  return Math.max(60, Math.min(900, 60_000 / cuts));
}

function onLayout(layouts: readonly Layout[], index: number, sentence: string): string {
  const { count } = layouts[index];
  const sheets = plural(count, "# sheet", "# sheets");
  if (layouts.length === 1) return count > 1 ? t`On each of ${sheets}: ${sentence}` : sentence;
  return count > 1 ? t`Layout ${index + 1}, on each of ${sheets}: ${sentence}` : t`Layout ${index + 1}: ${sentence}`;
}

export function Player(): ReactElement {
  const planner = usePlannerNow();
  const index = usePlanner(planIndex);
  const count = usePlanner(cutCount);
  const layouts = usePlanner((state) => state.solved?.plan.layouts);
  const job = usePlanner((state) => state.solved?.job);
  const step = usePlanner((state) => state.step);
  const playing = usePlanner((state) => state.playing);
  const practises = usePlanner(isPractice);
  const { seek, stepBy, togglePlaying, advance } = planner();

  useEffect(() => {
    if (!playing) return undefined;
    const clock = setInterval(advance, beatMs(count));
    return () => clearInterval(clock);
  }, [playing, count, advance]);

  function caption(): readonly [title: string, sentence: string] {
    if (!job || !layouts) return [t`No cuts yet`, t`Solve the job to step through its cuts.`];
    if (count === 0 && practises) return [t`No cuts yet`, t`They appear here as you lay the sheet out.`];
    if (count === 0) return [t`No cuts`, t`This plan needs none.`];
    if (step === null) {
      const how = cutsRipsFirst(job)
        ? t`Play or step through them, rips first.`
        : t`Play or step through them in order.`;
      const repeats = layouts.some((layout) => layout.count > 1);
      return [say(plural(count, "# cut", "# cuts")), repeats ? t`${how} Equal sheets play once.` : how];
    }
    const cut = index?.cutNumbered(step);
    if (!cut) return [t`Before the first cut`, t`The sheet is whole, with its trim taken off.`];
    const sentence = cutSentence(job, layouts[cut.layout].root, cut);
    return [t`Cut ${cut.number} of ${count}`, onLayout(layouts, cut.layout, sentence)];
  }

  const [title, sentence] = caption();
  const isDisabled = count === 0;
  const stepping = (by: 1 | -1) => ({ isDisabled, onPress: () => stepBy(by) });
  const value = step ?? count;
  return (
    <div className="player" role="group" aria-label={t`Cut player`}>
      <div className="player-controls">
        <IconButton icon={ChevronLeft} label={t`Previous cut`} shortcut="," {...stepping(-1)} />
        <IconButton
          className="player-play"
          icon={playing ? Pause : Play}
          label={playing ? t`Pause` : t`Play the cuts`}
          shortcut="P"
          isDisabled={isDisabled}
          onPress={togglePlaying}
        />
        <IconButton icon={ChevronRight} label={t`Next cut`} shortcut="." {...stepping(1)} />
        <input
          type="range"
          aria-label={t`Cuts made`}
          aria-valuetext={title}
          max={count}
          value={value}
          disabled={isDisabled}
          data-resting={step === null || undefined}
          style={{ "--share": count && value / count } as CSSProperties}
          onChange={(event) => seek(event.target.valueAsNumber)}
        />
        <IconButton
          icon={Check}
          label={t`Show the finished pattern`}
          isDisabled={step === null}
          onPress={() => seek(null)}
        />
      </div>
      <p className="player-caption" aria-live={playing || step === null ? "off" : "polite"} aria-atomic>
        <strong>{title}</strong> <span className={step === null ? "soft" : undefined}>{sentence}</span>
      </p>
    </div>
  );
}
