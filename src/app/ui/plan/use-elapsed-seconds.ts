import { useEffect, useState } from "react";
import type { Run } from "../../store/solving/solve-slice.ts";

export function useElapsedSeconds(run: Run): number {
  const [nowMs, setNowMs] = useState(0);
  useEffect(() => {
    const clock = setInterval(() => setNowMs(performance.now()), 200);
    return () => clearInterval(clock);
  }, []);
  return Math.max(0, nowMs - run.startedAtMs) / 1000;
}
