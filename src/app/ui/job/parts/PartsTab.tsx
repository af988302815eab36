import { useState, type ReactElement } from "react";
import { t } from "../../../../core/message.ts";
import { Dialog } from "../../controls/Dialog.tsx";
import { PartsTable } from "./PartsTable.tsx";
import { usePartList } from "./use-part-list.ts";
import "./parts.css";

export function PartsTab(): ReactElement {
  const list = usePartList();
  const [isExpanded, setIsExpanded] = useState(false);
  return (
    <>
      <PartsTable list={list} onExpand={() => setIsExpanded(true)} />
      {isExpanded && (
        <Dialog title={t`Parts`} width={1040} onClose={() => setIsExpanded(false)}>
          <PartsTable list={list} />
        </Dialog>
      )}
    </>
  );
}
