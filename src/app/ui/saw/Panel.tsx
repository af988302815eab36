import { X } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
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

interface PagerProps {
  readonly page: number;
  readonly pages: number;
  readonly labels: readonly [string, string];
  readonly onChange: (page: number) => void;
}

export function Pager({ page, pages, labels, onChange }: PagerProps): ReactElement | null {
  if (pages <= 1) return null;
  return (
    <div className="saw-pager">
      <Button look="outlined" isDisabled={page === 0} onPress={() => onChange(page - 1)}>
        {labels[0]}
      </Button>
      <Button look="outlined" isDisabled={page === pages - 1} onPress={() => onChange(page + 1)}>
        {labels[1]}
      </Button>
    </div>
  );
}
