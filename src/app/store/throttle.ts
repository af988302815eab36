export interface Throttle<Value> {
  readonly push: (value: Value) => void;
  /** Delivers what is waiting, and ends the pause. */
  readonly flush: () => void;
}

/**
 * Delivers the first value with no pause, and after that only the latest of each pause.
 * Each delivery has a task of its own, so its cost never adds to that of making the value.
 */
export function throttle<Value>(deliver: (value: Value) => void, pauseMs: number): Throttle<Value> {
  let waiting: { readonly value: Value } | null = null;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function flush(): void {
    clearTimeout(timer);
    timer = undefined;
    const due = waiting;
    waiting = null;
    if (due) deliver(due.value);
  }

  function deliverAndPause(): void {
    const anyDue = waiting !== null;
    flush();
    if (anyDue) timer = setTimeout(deliverAndPause, pauseMs);
  }

  return {
    flush,
    push(value) {
      waiting = { value };
      if (timer === undefined) timer = setTimeout(deliverAndPause);
    },
  };
}
