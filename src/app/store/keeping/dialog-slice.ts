import type { Slice } from "../slice.ts";

type KeepingDialog = "jobs" | "share" | null;

export interface KeepingDialogSlice {
  readonly keepingDialog: KeepingDialog;
  readonly showKeepingDialog: (dialog: KeepingDialog) => void;
}

export const keepingDialogSlice: Slice<KeepingDialogSlice> = (set) => ({
  keepingDialog: null,
  showKeepingDialog: (keepingDialog) => set({ keepingDialog }),
});
