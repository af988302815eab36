import { Inbox } from "lucide-react";
import { useDeferredValue, useMemo, useRef, useState, type PointerEvent, type ReactElement } from "react";
import { trayOf, type TrayEntry } from "../../../core/edit/tray.ts";
import { cutSize, partLabel, type Job, type Part } from "../../../core/job.ts";
import { t } from "../../../core/message.ts";
import { BY_HAND } from "../../../core/plan.ts";
import { numberText } from "../../../report/amounts.ts";
import { sizeText } from "../../../report/captions.ts";
import { partFills } from "../../../report/palette.ts";
import { useScreen } from "../../canvas/use-screen.ts";
import type { Solved } from "../../storage/document.ts";
import { draftKey } from "../../store/editing/draft-keys.ts";
import { editBaseOf } from "../../store/hand/hand-edits.ts";
import { isPractice, shownColouring, shownSheet } from "../../store/selectors.ts";
import type { State } from "../../store/state.ts";
import { usePlanner } from "../store-context.ts";
import { distance } from "../../tools/scene.ts";
import type { Point } from "../../tools/viewport.ts";
import { indicesInSight, wheelSideways } from "../controls/windowed.ts";
import { useHand, useHandNow } from "../use-hand.ts";
import { DockToggle } from "./DockToggle.tsx";
import "./PartTray.css";

/** In pixels. */
const [CHIP_WIDTH, SWATCH] = [136, 24];
const MOST_SLOTS = 6;

interface ChipProps {
  readonly job: Job;
  readonly part: Part;
  readonly left: number | null;
  readonly extra?: number;
  readonly colour: string;
  readonly place: number;
}

/** A drag carries the part to the sheet. A click, a tap or Enter puts it in the hand. */
function Chip({ job, part, left, extra, colour, place }: ChipProps): ReactElement {
  const hand = useHandNow();
  const press = useRef<{ readonly at: Point; dragged: boolean } | null>(null);
  const size = cutSize(part);
  const longest = Math.max(size.width, size.height);
  const onPointerMove = ({ clientX: x, clientY: y, buttons, pointerId, pointerType }: PointerEvent): void => {
    const { current } = press;
    if (!current || current.dragged || buttons !== 1) return;
    // A finger that goes sideways scrolls the tray.
    const isDrag = pointerType === "touch" ? current.at.y - y > 10 : distance(current.at, { x, y }) > 3;
    if (!isDrag) return;
    current.dragged = true;
    hand().lift({ part: part.id }, { pointer: pointerId });
  };
  const owed = left === null ? t`no limit` : t`${numberText(left)} left`;
  const amount = extra ? t`${owed}, and up to ${numberText(extra)} extra` : owed;
  return (
    <button
      type="button"
      className="tray-chip"
      style={{ left: place * CHIP_WIDTH, width: CHIP_WIDTH - 4 }}
      aria-label={t`Place ${partLabel(part)}, ${sizeText(size, job.unit)}, ${amount}`}
      title={[partLabel(part), part.material, amount].filter(Boolean).join(", ")}
      onPointerDown={({ clientX: x, clientY: y, currentTarget, pointerId }) => {
        press.current = { at: { x, y }, dragged: false };
        currentTarget.setPointerCapture(pointerId);
      }}
      onPointerMove={onPointerMove}
      onClick={({ detail }) => (detail > 0 && press.current?.dragged) || hand().lift({ part: part.id })}
    >
      <i
        style={{ width: (SWATCH * size.width) / longest, height: (SWATCH * size.height) / longest, background: colour }}
      />
      <b>{partLabel(part)}</b>
      <em>{left === null ? "∞" : left === 0 && extra ? `+${numberText(extra)}` : `×${numberText(left)}`}</em>
      <span>{sizeText(size, job.unit)}</span>
    </button>
  );
}

function waitingParts(job: Job, solved: Solved | null, drafts: State["drafts"]): TrayEntry[] {
  const base = editBaseOf({ job, solved });
  if (!base.ok || job.sheets.length === 0) return [];
  // Until its size is typed, a part has one that only holds the place.
  const isSized = ({ id }: Part): boolean => !["width", "height"].some((side) => drafts[draftKey("part", id, side)]);
  return trayOf(job, base.layouts).filter(({ part }) => isSized(part));
}

interface ChipsProps {
  readonly job: Job;
  readonly entries: readonly TrayEntry[];
  /** How many chips it asks room for. */
  readonly slots: number;
}

/** Those of the material in view come first. */
function Chips({ job, entries, slots }: ChipsProps): ReactElement {
  const material = usePlanner((state) => shownSheet(state)?.material);
  const theme = usePlanner((state) => state.theme);
  const colourOf = partFills(job, theme, usePlanner(shownColouring));
  const list = useRef<HTMLDivElement>(null);
  const { right: room } = useScreen(list);
  const [scroll, setScroll] = useState(0);
  const ranked = useMemo(() => {
    const rank = ({ part }: TrayEntry): number => Number(part.material !== material);
    return entries.toSorted((a, b) => rank(a) - rank(b));
  }, [entries, material]);
  return (
    <div
      ref={list}
      className="tray-chips"
      style={{ width: Math.min(slots, MOST_SLOTS) * CHIP_WIDTH }}
      onScroll={(event) => setScroll(event.currentTarget.scrollLeft)}
      onWheel={wheelSideways}
    >
      {ranked.length === 0 && <p className="soft">{t`Every part is placed`}</p>}
      <div style={{ width: ranked.length * CHIP_WIDTH }}>
        {indicesInSight(ranked.length, scroll, room, CHIP_WIDTH).map((place) => {
          const { part, left, extra } = ranked[place];
          return <Chip key={part.id} {...{ job, part, left, extra, place }} colour={colourOf(part.id)} />;
        })}
      </div>
    </div>
  );
}

/** It lies over the player and the tray while a piece of the plan is carried, so that nothing has to make room. */
function DropZone(): ReactElement | null {
  const hand = useHandNow();
  const takesDrop = useHand(({ carry }) => Boolean(carry?.held.from));
  const isAimedAt = useHand(({ carry }) => carry?.aim?.kind === "tray");
  if (!takesDrop) return null;
  return (
    <button
      type="button"
      className="tray-drop"
      data-drop-tray
      data-aimed={isAimedAt || undefined}
      onClick={() => hand().sendCarry({ type: "take-off" })}
    >
      <Inbox /> {t`Take off to the tray`}
    </button>
  );
}

/** The parts that are on no sheet. It opens by itself where someone is laying them out. */
export function PartTray(): ReactElement {
  const job = usePlanner((state) => state.job);
  const latest = usePlanner((state) => state.solved);
  const solved = useDeferredValue(latest);
  const drafts = usePlanner((state) => state.drafts);
  const isSolving = usePlanner((state) => Boolean(state.run));
  const isByHand = usePlanner((state) => isPractice(state) || (state.solved?.plan.method ?? BY_HAND) === BY_HAND);
  const entries = useMemo(() => waitingParts(job, solved, drafts), [job, solved, drafts]);

  // The plans of a solve come and go, so the tray keeps its size until the last one.
  const [slots, setSlots] = useState(0);
  if (!isSolving && solved === latest && slots !== entries.length) setSlots(entries.length);
  const [opensItself, setOpensItself] = useState(false);
  const [isOpened, setOpened] = useState<boolean | null>(null);
  if (!isSolving && opensItself !== isByHand) {
    setOpensItself(isByHand);
    setOpened(null);
  }
  const isOpen = isOpened ?? opensItself;
  const count = entries.reduce((sum, { left }) => sum + (left ?? Infinity), 0);
  const hasOnlyExtras = count === 0 && entries.length > 0;
  return (
    <>
      {slots > 0 && (
        <div className="part-tray" role="group" aria-label={t`Tray of unplaced parts`} data-open={isOpen || undefined}>
          {isOpen && <Chips {...{ job, entries, slots }} />}
          <DockToggle icon={Inbox} label={t`Tray`} isSelected={isOpen} onChange={setOpened}>
            <span className="dock-word">{t`Tray`}</span>
            {count < Infinity && !hasOnlyExtras && <span className="tray-count">{numberText(count)}</span>}
          </DockToggle>
        </div>
      )}
      <DropZone />
    </>
  );
}
