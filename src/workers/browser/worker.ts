import { hostLane } from "../lane-host.ts";
import type { Rest, ToLane } from "../protocol.ts";

// A message to ourselves lets others in without the 4 ms that nested timers wait.
const { port1, port2 } = new MessageChannel();
const deferred: (() => void)[] = [];
port1.addEventListener("message", () => deferred.shift()?.());
port1.start();
let restUntil = 0;

const lane = hostLane(
  (message) => self.postMessage(message),
  (call) => {
    const restMs = restUntil - performance.now();
    if (restMs > 0) return void setTimeout(call, restMs);
    deferred.push(call);
    port2.postMessage(null);
  },
);
self.addEventListener("message", ({ data }: MessageEvent<ToLane | Rest>) => {
  if (data.type === "rest") restUntil = performance.now() + data.ms;
  else lane.send(data);
});
