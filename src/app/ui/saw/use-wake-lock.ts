import { useEffect } from "react";

const OCCASIONS = ["visibilitychange", "pointerup", "keydown"] as const;

/**
 * Keeps the screen on. The browser drops the lock whenever the page is hidden, and has none on plain HTTP. WebKit grants
 * it only just after a tap or a key, so each of those asks again until it is held.
 */
export function useWakeLock(isWanted: boolean): void {
  useEffect(() => {
    if (!isWanted || !("wakeLock" in navigator)) return undefined;
    let held: WakeLockSentinel | null = null;
    let isOver = false;
    const isHeld = (): boolean => held?.released === false;
    const keep = (lock: WakeLockSentinel): void => {
      if (isOver || isHeld()) void lock.release();
      else held = lock;
    };
    const take = (): void => {
      if (!document.hidden && !isHeld()) navigator.wakeLock.request("screen").then(keep, () => {});
    };
    take();
    for (const type of OCCASIONS) document.addEventListener(type, take, true);
    return () => {
      isOver = true;
      for (const type of OCCASIONS) document.removeEventListener(type, take, true);
      void held?.release();
    };
  }, [isWanted]);
}
