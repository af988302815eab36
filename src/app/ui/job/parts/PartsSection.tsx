import { FileSpreadsheet, Maximize2, Plus } from "lucide-react";
import { lazy, useEffect, useRef, useState, type ReactElement } from "react";
import { t } from "../../../../core/message.ts";
import { usePlanner, usePlannerStore } from "../../store-context.ts";
import { IconButton } from "../../controls/Button.tsx";
import type { EditGridHandle } from "../../controls/EditGrid.tsx";
import { Guard } from "../../controls/Guard.tsx";
import { Section } from "../../controls/Section.tsx";
import { chooseFiles } from "../../shell/shortcuts.ts";
import { useIsNarrow } from "../../shell/use-is-narrow.ts";
import { ColumnsMenu, useExtraColumns } from "./ColumnsMenu.tsx";
import { onCallForParts } from "./new-job.ts";
import { PartsGrid } from "./PartsGrid.tsx";

const PartsDialog = lazy(async () => ({ default: (await import("./PartsDialog.tsx")).PartsDialog }));

export function PartsSection(): ReactElement {
  const count = usePlanner((state) => state.job.parts.length);
  const store = usePlannerStore();
  const grid = useRef<EditGridHandle>(null);
  const extras = useExtraColumns();
  const [isExpanded, setIsExpanded] = useState(false);
  const canExpand = !useIsNarrow();

  useEffect(() => onCallForParts(() => grid.current?.editCell(0, 0)), []);

  return (
    <Section
      title={t`Parts`}
      count={count}
      actions={
        <>
          <IconButton icon={FileSpreadsheet} label={t`Import a list`} onPress={() => chooseFiles(store)} />
          {canExpand && <IconButton icon={Maximize2} label={t`Expand the parts`} onPress={() => setIsExpanded(true)} />}
          <ColumnsMenu {...extras} />
          <IconButton icon={Plus} label={t`Add a part`} onPress={() => grid.current?.editCell(count, 0)} />
        </>
      }
    >
      <PartsGrid ref={grid} shown={extras.shown} maxRowsShown={12} />
      {isExpanded && (
        <Guard>
          <PartsDialog extras={extras} onClose={() => setIsExpanded(false)} />
        </Guard>
      )}
    </Section>
  );
}
