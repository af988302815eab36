import type { ReactElement, ReactNode } from "react";
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from "react-aria-components";
import { CloseButton } from "./Button.tsx";
import "./Section.css";
import "./Dialog.css";

interface Props {
  readonly title: string;
  readonly count?: number;
  readonly actions?: ReactNode;
  /** In pixels, where the window has the room. */
  readonly width: number;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** Open for as long as it is mounted. What is entered in it takes effect at once, so it has nothing to confirm. */
export function Dialog({ title, count, actions, width, onClose, children }: Props): ReactElement {
  return (
    <ModalOverlay className="dialog-backdrop" isOpen isDismissable onOpenChange={onClose}>
      <Modal className="dialog" style={{ width }}>
        <AriaDialog className="section">
          <div className="section-head">
            <Heading slot="title">{title}</Heading>
            {count ? <span className="soft">{count}</span> : null}
            <div className="section-actions">
              {actions}
              <CloseButton onPress={onClose} />
            </div>
          </div>
          {children}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}
