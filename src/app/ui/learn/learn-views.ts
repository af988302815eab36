import type { ComponentType } from "react";

export interface LearnView {
  readonly id: string;
  readonly label: string;
  readonly description: string;
  readonly load: () => Promise<ComponentType<{ readonly onClose: () => void }>>;
}

/** The entries of the Learn menu. Each view is loaded when it is first opened. */
export const LEARN_VIEWS: readonly LearnView[] = [
  // One entry to a view.
];
