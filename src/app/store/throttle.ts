export interface Throttle<Value> {
  readonly push: (value: Value) => void;
  /** Delivers what is waiting, and ends the pause. */
  readonly flush: () => void;
}

/** Delivers the first value at once, and after that only the latest of each pause. */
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
      if (timer === undefined) deliverAndPause();
    },
  };
}
