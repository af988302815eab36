import { useLayoutEffect, useMemo } from "react";
import { EMPTY_LIST, followed, type PartList } from "../../../store/editing/part-list.ts";
import { viewState } from "../../../store/view/view-state.ts";
import { usePlanner } from "../../store-context.ts";

const useKept = viewState<{ readonly jobId: string; readonly list: PartList }>({ jobId: "", list: EMPTY_LIST });

export function setPartList(list: PartList): void {
  useKept.setState({ list });
}

/** The search, the sort and the selection last while other tabs are open, and end with the job. */
export function usePartList(): PartList {
  const job = usePlanner((state) => state.job);
  const jobId = usePlanner((state) => state.jobId);
  const kept = useKept((state) => (state.jobId === jobId ? state.list : EMPTY_LIST));
  const list = useMemo(() => followed(kept, job), [kept, job]);
  useLayoutEffect(() => useKept.setState({ jobId, list }), [jobId, list]);
  return list;
}
