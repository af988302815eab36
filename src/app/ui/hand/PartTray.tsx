import { Eraser, FilePlus2, Inbox } from "lucide-react";
import { useDeferredValue, useMemo, useRef, useState, type PointerEvent, type ReactElement } from "react";
import { freshSheets } from "../../../core/edit/sheets.ts";
import { trayOf } from "../../../core/edit/tray.ts";
import { cutSize, partLabel, type Job, type Part, type Sheet } from "../../../core/job.ts";
import { msg, say, t } from "../../../core/message.ts";
import { numberText } from "../../../report/amounts.ts";
import { sizeText } from "../../../report/captions.ts";
import { materialText } from "../../../report/materials.ts";
import { partFills } from "../../../report/palette.ts";
import { useScreen } from "../../canvas/use-screen.ts";
import type { Solved } from "../../storage/document.ts";
import { draftKey } from "../../store/editing/draft-keys.ts";
import { startEmpty } from "../../store/hand/hand-commands.ts";
import { showTarget, editBaseOf } from "../../store/hand/hand-edits.ts";
import { shownColouring, shownSheet } from "../../store/selectors.ts";
import type { State } from "../../store/state.ts";
import { usePlanner, usePlannerStore } from "../store-context.ts";
import { sameTarget } from "../../tools/carry-aim.ts";
import { distance } from "../../tools/scene.ts";
import type { Point } from "../../tools/viewport.ts";
import { Button, IconButton } from "../controls/Button.tsx";
import { Command, Menu } from "../controls/Menu.tsx";
import { indicesInSight, wheelSideways } from "../controls/windowed.ts";
import { useHand, useHandNow } from "../use-hand.ts";
import { focusSheet } from "../workspace/focus-sheet.ts";
import "./hand.css";

/** In pixels. */
const [CHIP_WIDTH, SWATCH] = [136, 24];

interface ChipProps {
  readonly job: Job;
  readonly part: Part;
  readonly left: number | null;
  readonly colour: string;
  readonly place: number;
}

/** A drag carries the part to the sheet. A click, a tap or Enter puts it in the hand. */
function Chip({ job, part, left, colour, place }: ChipProps): ReactElement {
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
  const amount = left === null ? t`no limit` : t`${numberText(left)} left`;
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
      <em>{left === null ? "∞" : `×${numberText(left)}`}</em>
      <span>{sizeText(size, job.unit)}</span>
    </button>
  );
}

/** Shows a bare sheet from stock, and takes a piece that is dropped on it. */
function FreshSheet({ job, sheets }: { readonly job: Job; readonly sheets: readonly Sheet[] }): ReactElement {
  const store = usePlannerStore();
  const places = useHand(({ carry }) => carry?.places);
  const fitting = sheets.find(({ id }) => places?.some(({ target }) => sameTarget(target, { sheet: id })));
  const show = ({ id }: Sheet): void => {
    showTarget(store, { sheet: id });
    store.getState().setOverview(false);
  };
  const button = (
    <Button aria-label={t`Fresh sheet`} onPress={sheets.length === 1 ? () => show(sheets[0]) : undefined}>
      <FilePlus2 /> <span className="tray-label">{t`Fresh sheet`}</span>
    </Button>
  );
  return (
    <div className="tray-fresh" data-drop-sheet={(fitting ?? sheets[0]).id} data-fits={fitting && ""}>
      {sheets.length === 1 ? (
        button
      ) : (
        <Menu trigger={button} placement="bottom end">
          {sheets.map((sheet) => (
            <Command
              key={sheet.id}
              label={t`Sheet ${sheet.id}`}
              description={[materialText(job, sheet.material), sizeText(sheet, job.unit)].filter(Boolean).join(" · ")}
              onAction={() => show(sheet)}
            />
          ))}
        </Menu>
      )}
    </div>
  );
}

function waitingParts(job: Job, solved: Solved | null, drafts: State["drafts"], material: string | undefined) {
  const base = editBaseOf({ job, solved });
  if (!base.ok) return { entries: [], sheets: [], whyEmpty: msg`The plan is out of date` };
  const rank = ({ part }: { readonly part: Part }): number => Number(part.material !== material);
  // Until its size is typed, a part has one that only holds the place.
  const isSized = ({ id }: Part): boolean => !["width", "height"].some((side) => drafts[draftKey("part", id, side)]);
  const unplaced = trayOf(job, base.layouts).filter(({ left }) => left !== 0);
  return {
    entries: unplaced.filter(({ part }) => isSized(part)).sort((a, b) => rank(a) - rank(b)),
    sheets: freshSheets(job, base.layouts),
    whyEmpty: unplaced.length > 0 ? msg`A part comes here once it has a size` : msg`Every part is placed`,
  };
}

/** The parts that are on no sheet, those of the material in view first. */
export function PartTray(): ReactElement {
  const store = usePlannerStore();
  const job = usePlanner((state) => state.job);
  const solved = useDeferredValue(usePlanner((state) => state.solved));
  const drafts = usePlanner((state) => state.drafts);
  const material = usePlanner((state) => shownSheet(state)?.material);
  const theme = usePlanner((state) => state.theme);
  const colourOf = partFills(job, theme, usePlanner(shownColouring));
  const takesDrop = useHand(({ carry }) => Boolean(carry?.held.from));
  const isAimedAt = useHand(({ carry }) => carry?.aim?.kind === "tray");
  const list = useRef<HTMLDivElement>(null);
  const { right: room } = useScreen(list);
  const [scroll, setScroll] = useState(0);

  const { entries, sheets, whyEmpty } = useMemo(
    () => waitingParts(job, solved, drafts, material),
    [job, solved, drafts, material],
  );
  const hasLayouts = Boolean(solved?.plan.layouts.length);
  const empty = takesDrop ? t`Drop here to take it off` : say(whyEmpty);
  function clearSheets(): void {
    startEmpty(store);
    focusSheet();
  }

  return (
    <div
      className="part-tray"
      role="group"
      aria-label={t`Tray of unplaced parts`}
      data-drop-tray
      data-fits={takesDrop || undefined}
      data-aimed={isAimedAt || undefined}
    >
      <p className="tray-title">
        <Inbox /> {t`Tray`}
      </p>
      <div
        ref={list}
        className="tray-chips"
        onScroll={(event) => setScroll(event.currentTarget.scrollLeft)}
        onWheel={wheelSideways}
      >
        {entries.length === 0 && <p className="soft">{empty}</p>}
        <div style={{ width: entries.length * CHIP_WIDTH }}>
          {indicesInSight(entries.length, scroll, room, CHIP_WIDTH).map((place) => {
            const { part, left } = entries[place];
            return <Chip key={part.id} {...{ job, part, left, place }} colour={colourOf(part.id)} />;
          })}
        </div>
      </div>
      {sheets.length > 0 && hasLayouts && <FreshSheet job={job} sheets={sheets} />}
      {hasLayouts && <IconButton icon={Eraser} label={t`Start from empty sheets`} onPress={clearSheets} />}
    </div>
  );
}
