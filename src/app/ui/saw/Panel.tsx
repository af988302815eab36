import { X } from "lucide-react";
import { useState, type ReactElement, type ReactNode } from "react";
import { Dialog, Heading, Modal, ModalOverlay } from "react-aria-components";
import { t } from "../../../core/message.ts";
import { Button } from "../controls/Button.tsx";
import "./Panel.css";

interface Props {
  readonly title: string;
  readonly onClose: () => void;
  readonly actions: ReactNode;
  readonly children: ReactNode;
}

/** A dialog at the size of the view for the saw, whose actions stay in sight. */
export function Panel({ title, onClose, actions, children }: Props): ReactElement {
  return (
    <ModalOverlay className="saw saw-backdrop" isOpen isDismissable onOpenChange={onClose}>
      <Modal className="saw-panel">
        <Dialog>
          <div className="saw-panel-head">
            <Heading slot="title">{title}</Heading>
            <Button aria-label={t`Close`} className="saw-square" onPress={onClose}>
              <X />
            </Button>
          </div>
          <div className="saw-panel-body">{children}</div>
          <div className="saw-panel-actions">{actions}</div>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}

type Paged = readonly [places: number[], pager: ReactElement | false];

/** The places of a long list that are on the page in view, and the buttons that turn it. */
export function usePages(count: number, perPage: number, labels: readonly [string, string], start = 0): Paged {
  const [page, setPage] = useState(Math.floor(start / perPage));
  const first = page * perPage;
  const places = Array.from({ length: Math.min(perPage, count - first) }, (_, index) => first + index);
  const pager = count > perPage && (
    <div className="saw-pager">
      <Button look="outlined" isDisabled={page === 0} onPress={() => setPage(page - 1)}>
        {labels[0]}
      </Button>
      <Button look="outlined" isDisabled={first + perPage >= count} onPress={() => setPage(page + 1)}>
        {labels[1]}
      </Button>
    </div>
  );
  return [places, pager];
}
