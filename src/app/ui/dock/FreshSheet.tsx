import { Plus } from "lucide-react";
import { useDeferredValue, useMemo, type ReactElement } from "react";
import { freshSheets } from "../../../core/edit/sheets.ts";
import type { Sheet } from "../../../core/job.ts";
import { t } from "../../../core/message.ts";
import { sizeText } from "../../../report/captions.ts";
import { materialText } from "../../../report/materials.ts";
import { showTarget } from "../../store/hand/hand-edits.ts";
import { sameTarget } from "../../tools/carry-aim.ts";
import { IconButton } from "../controls/Button.tsx";
import { Command, Menu } from "../controls/Menu.tsx";
import { usePlanner, usePlannerStore } from "../store-context.ts";
import { useHand } from "../use-hand.ts";

/** Shows a bare sheet from stock, and takes a piece that is dropped on it. */
export function FreshSheet(): ReactElement | null {
  const store = usePlannerStore();
  const job = usePlanner((state) => state.job);
  const layouts = useDeferredValue(usePlanner((state) => state.solved?.plan.layouts));
  const sheets = useMemo(() => (layouts?.length ? freshSheets(job, layouts) : []), [job, layouts]);
  const places = useHand(({ carry }) => carry?.places);
  if (sheets.length === 0) return null;
  const fitting = sheets.find(({ id }) => places?.some(({ target }) => sameTarget(target, { sheet: id })));
  const show = ({ id }: Sheet): void => {
    showTarget(store, { sheet: id });
    store.getState().setOverview(false);
  };
  const button = (
    <IconButton icon={Plus} label={t`Fresh sheet`} onPress={sheets.length === 1 ? () => show(sheets[0]) : undefined} />
  );
  return (
    <div className="fresh-sheet" data-drop-sheet={(fitting ?? sheets[0]).id} data-fits={fitting && ""}>
      {sheets.length === 1 ? (
        button
      ) : (
        <Menu trigger={button}>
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
