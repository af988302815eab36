import { Ellipsis, FileSpreadsheet, Plus, Search } from "lucide-react";
import { useEffect, useEffectEvent, useMemo, useRef, type ReactElement } from "react";
import { Header, MenuSection } from "react-aria-components";
import type { Job } from "../../../../core/job.ts";
import { countValue, msg, plural, say, t } from "../../../../core/message.ts";
import { partsCopied, removeParts } from "../../../store/editing/many-parts.ts";
import { arranged, type PartList } from "../../../store/editing/part-list.ts";
import { IconButton } from "../../controls/Button.tsx";
import type { EditGridHandle } from "../../controls/EditGrid.tsx";
import { Command, Menu } from "../../controls/Menu.tsx";
import { useRoom } from "../../controls/use-room.ts";
import { chooseFiles } from "../../commands/table/keyed.ts";
import { useIsNarrow } from "../../shell/use-is-narrow.ts";
import { usePlanner, usePlannerStore } from "../../store-context.ts";
import { GrainHint } from "../GrainHint.tsx";
import { useJobTabs } from "../job-tabs.ts";
import { chooseColumn, extrasOf, useExtraColumns } from "./extra-columns.ts";
import { partLayout } from "./part-layout.ts";
import { PartsGrid } from "./PartsGrid.tsx";
import { SelectedParts } from "./SelectedParts.tsx";
import { setPartList } from "./use-part-list.ts";

function tally({ parts, unit }: Job, { rows, search }: PartList): string {
  if (search.trim()) return t`${countValue(rows.length)} of ${countValue(parts.length)} found`;
  const count = plural(parts.length, "# row", "# rows");
  return unit === "in" ? t`${count}, inches` : t`${count}, ${unit}`;
}

interface Props {
  readonly list: PartList;
  /** Missing where it is expanded. */
  readonly onExpand?: () => void;
}

/** The list of parts, with its search above it and what acts on its selection below. */
export function PartsTable({ list, onExpand }: Props): ReactElement {
  const store = usePlannerStore();
  const job = usePlanner((state) => state.job);
  const jobId = usePlanner((state) => state.jobId);
  const grid = useRef<EditGridHandle>(null);
  const searchBox = useRef<HTMLInputElement>(null);
  const gauge = useRef<HTMLDivElement>(null);
  const room = useRoom(gauge)?.width;
  const isNarrow = useIsNarrow();
  const { wanted, forced } = useExtraColumns();
  const layout = useMemo(() => (room ? partLayout(job, room, wanted, forced) : null), [job, room, wanted, forced]);
  const shown = layout?.shown ?? [];

  const add = (): void => grid.current?.editCell(list.rows.length, 0);
  const search = (text: string): void => setPartList(arranged({ ...list, search: text }, job));
  function duplicate(): void {
    const state = store.getState();
    const entry = partsCopied(state, list.selected);
    if (!entry.ok) return state.notify({ topic: "edit", title: msg`Nothing was duplicated`, detail: entry.reason });
    state.edit(entry.value);
    const known = new Set(job.parts.map(({ id }) => id));
    const edited = store.getState().job;
    const selected = new Set(edited.parts.map(({ id }) => id).filter((id) => !known.has(id)));
    setPartList(arranged({ ...list, selected }, edited));
  }
  function remove(): void {
    removeParts(store.getState(), list.selected);
    grid.current?.focus();
  }

  const request = useJobTabs((state) => state.request);
  const isReady = layout !== null;
  const begin = useEffectEvent(() => {
    if (!onExpand) return grid.current?.focusCell(0, 0);
    if (request) ({ add, expand: onExpand, search: () => searchBox.current?.select() })[request]();
    useJobTabs.setState({ request: null });
  });
  useEffect(() => void (isReady && begin()), [isReady, request]);

  // Not translated: a placement.
  return (
    <div className="parts-table">
      <div className="parts-tools">
        <label className="box">
          <Search />
          <input
            ref={searchBox}
            type="search"
            aria-label={t`Search the parts`}
            placeholder={t`Search`}
            autoComplete="off"
            spellCheck={false}
            value={list.search}
            onChange={(event) => search(event.target.value)}
            onKeyDown={(event) => {
              if (event.key !== "Escape" || !list.search) return;
              event.stopPropagation();
              search("");
            }}
          />
        </label>
        {onExpand && <IconButton icon={FileSpreadsheet} label={t`Import a list`} onPress={() => chooseFiles(store)} />}
        <IconButton icon={Plus} label={t`Add a part`} onPress={add} />
        <Menu trigger={<IconButton icon={Ellipsis} label={t`More for the parts`} />} placement="bottom end">
          {onExpand && !isNarrow && (
            <Command label={t`Expand the parts`} description={t`All columns, across the window`} onAction={onExpand} />
          )}
          <MenuSection selectionMode="multiple" selectedKeys={shown} shouldCloseOnSelect>
            <Header>{t`Columns`}</Header>
            {extrasOf(job).map(({ id, label, description }) => (
              <Command
                key={id}
                id={id}
                label={say(label)}
                description={say(description)}
                onAction={() => chooseColumn(jobId, id, !shown.includes(id))}
              />
            ))}
          </MenuSection>
        </Menu>
      </div>
      <div ref={gauge} className="parts-gauge" tabIndex={-1} aria-hidden />
      {layout && <PartsGrid key={jobId} ref={grid} {...{ list, layout }} onDuplicate={duplicate} onRemove={remove} />}
      {list.selected.size > 0 ? (
        <SelectedParts
          ids={list.selected}
          hasRoomBeside={onExpand !== undefined && !isNarrow}
          onDuplicate={duplicate}
          onRemove={remove}
          onClear={() => {
            setPartList({ ...list, selected: new Set() });
            grid.current?.focus();
          }}
        />
      ) : (
        <div className="parts-foot">
          <p className="hint" aria-live={list.search ? "polite" : undefined}>
            {tally(job, list)}
          </p>
          <GrainHint />
        </div>
      )}
    </div>
  );
}
