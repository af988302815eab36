import { useCallback, useEffect, type RefObject } from "react";
import { usePlannerNow } from "../ui/store-context.ts";

const reordering = () => import("../store/hand/reordering.ts");

/** Within an element, Alt with Up or Down has the chosen piece cut earlier or later. So does the result. */
export function useReorderKeys(element: RefObject<HTMLElement | null>): (by: 1 | -1) => void {
  const planner = usePlannerNow();
  const reorder = useCallback(
    (by: 1 | -1) => void reordering().then(({ stepSelection }) => stepSelection(planner(), by)),
    [planner],
  );
  useEffect(() => {
    const target = element.current;
    const onKey = (event: KeyboardEvent): void => {
      if (!event.altKey || (event.key !== "ArrowUp" && event.key !== "ArrowDown")) return;
      event.preventDefault();
      event.stopPropagation();
      reorder(event.key === "ArrowUp" ? -1 : 1);
    };
    target?.addEventListener("keydown", onKey);
    return () => target?.removeEventListener("keydown", onKey);
  }, [element, reorder]);
  return reorder;
}
