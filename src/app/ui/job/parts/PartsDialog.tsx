import { Plus } from "lucide-react";
import { useEffect, useRef, type ReactElement } from "react";
import { t } from "../../../../core/message.ts";
import { usePlanner } from "../../store-context.ts";
import { IconButton } from "../../controls/Button.tsx";
import { Dialog } from "../../controls/Dialog.tsx";
import type { EditGridHandle } from "../../controls/EditGrid.tsx";
import { ROW_HEIGHT } from "../../controls/row-height.ts";
import { ColumnsMenu, type ColumnChoice } from "./ColumnsMenu.tsx";
import { PartsGrid } from "./PartsGrid.tsx";

/** The dialog's margins, its heading, the grid's header and the hint. */
const HEIGHT_BESIDE_ROWS = 230;

interface Props {
  readonly extras: ColumnChoice;
  readonly onClose: () => void;
}

export function PartsDialog({ extras, onClose }: Props): ReactElement {
  const count = usePlanner((state) => state.job.parts.length);
  const grid = useRef<EditGridHandle>(null);
  useEffect(() => grid.current?.focusCell(0, 0), []);
  const rows = Math.max(5, Math.floor((innerHeight - HEIGHT_BESIDE_ROWS) / ROW_HEIGHT));
  const actions = (
    <>
      <ColumnsMenu {...extras} />
      <IconButton icon={Plus} label={t`Add a part`} onPress={() => grid.current?.editCell(count, 0)} />
    </>
  );
  return (
    <Dialog title={t`Parts`} count={count} width={980} actions={actions} onClose={onClose}>
      <PartsGrid ref={grid} shown={extras.shown} maxRowsShown={rows} isRoomy />
      {extras.shown.includes("edges") && (
        <p className="hint">{t`Width and height are the finished size. The cut size is that less the edge banding.`}</p>
      )}
    </Dialog>
  );
}
