import { ChevronLeft, ChevronRight, Download, Pause, Play } from "lucide-react";
import { useEffect, useMemo, useRef, useState, useEffectEvent, useLayoutEffect } from "react";
import type { CSSProperties, ReactElement } from "react";
import { textOf } from "../../../core/input-error.ts";
import type { Job } from "../../../core/job.ts";
import { msg, plural, say, t } from "../../../core/message.ts";
import { numberText } from "../../../report/amounts.ts";
import { stepPicture, LEAST_WIDE, narrowHeight, stepDrawing } from "../../../report/trace/step-picture.ts";
import type { TraceStep } from "../../../report/trace/steps.ts";
import { download } from "../../storage/download.ts";
import { baseName } from "../../store/files/files.ts";
import { usePlannerNow, usePlanner } from "../store-context.ts";
import { Button, IconButton } from "../controls/Button.tsx";
import { Command, Menu } from "../controls/Menu.tsx";
import { pngOf } from "../export/png.ts";
import type { Step } from "../../../report/trace/painter.ts";
import { useRoom } from "../controls/use-room.ts";
import "../workspace/Player.css";

const BEAT_MS = 1600;
const SPEEDS = [1, 4, 16];

interface Props {
  readonly job: Job;
  readonly method: string;
  readonly steps: readonly TraceStep[];
}

async function savePicture({ job, method, steps }: Props, index: number, format: "svg" | "png"): Promise<void> {
  const name = `${t`${baseName(job)} ${method} step ${index + 1}`}.${format}`;
  const svg = stepPicture(job, steps[index], t`${method} · ${baseName(job)} · step ${numberText(index + 1)}`);
  if (format === "svg") download(name, svg, "image/svg+xml");
  else download(name, await pngOf(svg), "image/png");
}

function cutShortText(steps: readonly TraceStep[]): string | null {
  const firstGap = steps.findIndex(({ skipped }) => skipped > 0);
  if (firstGap < 0) return null;
  const skipped = steps.reduce((sum, step) => sum + step.skipped, 0);
  return t`Cut short: after step ${numberText(firstGap)} come only samples, with ${plural(skipped, "# step", "# steps")} left out.`;
}

export function Stepper(props: Props): ReactElement {
  const planner = usePlannerNow();
  const save = (format: "svg" | "png"): void =>
    void savePicture(props, index, format).catch((error: unknown) =>
      planner().notify({ topic: "file", title: msg`The picture was not saved`, detail: textOf(error) }),
    );
  const { job, steps } = props;
  const [index, setIndex] = useState(0);
  const [wantsToPlay, setWantsToPlay] = useState(false);
  const [speed, setSpeed] = useState(SPEEDS[0]);
  const slider = useRef<HTMLInputElement>(null);
  const topics = useMemo(() => [...new Set(steps.map(({ topic }) => say(topic)))], [steps]);
  const cutShort = useMemo(() => cutShortText(steps), [steps]);
  const [step, last] = [steps[index], steps.length - 1];
  const isPlaying = wantsToPlay && index < last;

  function stepBy(stride: number): void {
    setWantsToPlay(false);
    setIndex((now) => Math.max(0, Math.min(last, now + stride)));
  }
  function togglePlaying(): void {
    if (index === last) setIndex(0);
    setWantsToPlay(!isPlaying);
  }
  function skipTo(topic: string): void {
    const next = steps.findIndex((each, at) => at > index && say(each.topic) === topic);
    stepBy((next < 0 ? steps.findIndex((each) => say(each.topic) === topic) : next) - index);
  }

  useStepKeys(stepBy, togglePlaying);
  useEffect(() => slider.current?.focus({ preventScroll: true }), []);
  useEffect(() => {
    if (!isPlaying) return undefined;
    const clock = setTimeout(() => setIndex(index + 1), BEAT_MS / speed);
    return () => clearTimeout(clock);
  }, [isPlaying, index, speed]);

  const place = t`Step ${numberText(index + 1)} of ${numberText(steps.length)}`;
  return (
    <>
      <div className="watch-caption" aria-live={isPlaying ? "off" : "polite"} aria-atomic>
        <p className="watch-place">
          <strong>{say(step.topic)}</strong>
          <span>{place}</span>
          {step.skipped > 0 && <em>{t`${plural(step.skipped, "# step", "# steps")} later`}</em>}
        </p>
        <p className="watch-sentence">{say(step.sentence)}</p>
      </div>
      <StepDrawing job={job} step={step} />
      <footer className="watch-foot">
        <div className="player-controls">
          <IconButton icon={ChevronLeft} label={t`Previous step`} shortcut="←" onPress={() => stepBy(-1)} />
          <IconButton
            className="player-play"
            icon={isPlaying ? Pause : Play}
            label={isPlaying ? t`Pause` : t`Play`}
            shortcut="P"
            onPress={togglePlaying}
          />
          <IconButton icon={ChevronRight} label={t`Next step`} shortcut="→" onPress={() => stepBy(1)} />
          <input
            ref={slider}
            type="range"
            aria-label={t`Step`}
            aria-valuetext={place}
            max={last}
            value={index}
            style={{ "--share": last && index / last } as CSSProperties}
            onChange={(event) => stepBy(event.target.valueAsNumber - index)}
          />
          <Button
            className="watch-speed"
            aria-label={t`Speed ${speed}×`}
            onPress={() => setSpeed(SPEEDS[(SPEEDS.indexOf(speed) + 1) % SPEEDS.length])}
          >
            {speed}×
          </Button>
          <Menu placement="bottom end" trigger={<IconButton icon={Download} label={t`Save picture`} />}>
            <Command label={t`Save as SVG`} onAction={() => save("svg")} />
            <Command label={t`Save as PNG`} onAction={() => save("png")} />
          </Menu>
        </div>
        <div className="watch-topics" role="group" aria-label={t`Skip to the next`}>
          <span className="soft">{t`Skip to next`}</span>
          {topics.map((topic) => (
            <Button key={topic} data-current={topic === say(step.topic) || undefined} onPress={() => skipTo(topic)}>
              {topic}
            </Button>
          ))}
        </div>
        {cutShort && <p className="watch-note soft">{cutShort}</p>}
      </footer>
    </>
  );
}

const STRIDES: Readonly<Record<string, number>> = {
  ...{ ArrowRight: 1, PageDown: 1, ".": 1, End: Infinity },
  ...{ ArrowLeft: -1, PageUp: -1, ",": -1, Home: -Infinity },
};

/** The keys work wherever the focus is, so that a presenter's clicker does. Menus and choices keep their own. */
function useStepKeys(stepBy: (stride: number) => void, togglePlaying: () => void): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const isIn = (selector: string): boolean => event.target instanceof Element && !!event.target.closest(selector);
    if (event.ctrlKey || event.metaKey || event.altKey || isIn("[role=menu]")) return;
    if (isIn(".segmented") && event.key.startsWith("Arrow")) return;
    if (event.key in STRIDES) stepBy(STRIDES[event.key]);
    else if (event.key.toLowerCase() === "p" || (event.key === " " && !isIn("button"))) togglePlaying();
    else return;
    event.preventDefault();
    event.stopPropagation();
  });
  useEffect(() => {
    const listening = new AbortController();
    addEventListener("keydown", (event) => onKeyDown(event), { signal: listening.signal, capture: true });
    return () => listening.abort();
  }, []);
}

/** The drawing's own height on a wide screen. The less it is, the larger its type comes out. */
const HEIGHT = { usual: 560, presenting: 430 };
const LEAST_NARROW_WIDTH = 360;

function frameFor(width: number, height: number, presenting: boolean): [width: number, height: number] {
  if (width < LEAST_WIDE) {
    const narrow = Math.max(LEAST_NARROW_WIDTH, Math.min(width, presenting ? 400 : 520));
    return [narrow, narrowHeight(narrow)];
  }
  const zoom = Math.min(height / (height < HEIGHT.usual || presenting ? HEIGHT.presenting : HEIGHT.usual), width / 860);
  return [Math.round(width / zoom), Math.round(height / zoom)];
}

function StepDrawing({ job, step }: { readonly job: Job; readonly step: Step }): ReactElement {
  const theme = usePlanner((state) => state.theme);
  const presenting = usePlanner((state) => state.presenting);
  const holder = useRef<HTMLDivElement>(null);
  const room = useRoom(holder);

  useLayoutEffect(() => {
    if (!room?.height) return;
    const markup = stepDrawing(job, step, theme, ...frameFor(room.width, room.height, presenting));
    const drawing = new DOMParser().parseFromString(markup, "image/svg+xml").documentElement;
    // The title would come up as a tooltip over all of it.
    drawing.querySelector("title")?.remove();
    holder.current!.replaceChildren(drawing);
  }, [job, step, theme, room, presenting]);

  const isNarrow = room !== null && room.width < LEAST_WIDE;
  return (
    <div
      ref={holder}
      className="watch-drawing"
      role="img"
      aria-label={t`Drawing of the step: ${step.topic}`}
      data-narrow={isNarrow || undefined}
      tabIndex={isNarrow ? 0 : undefined}
    />
  );
}
