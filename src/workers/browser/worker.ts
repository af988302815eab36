import { hostLane } from "../lane-host.ts";
import type { ToLane } from "../protocol.ts";

// A message to ourselves lets others in without the 4 ms that nested timers wait.
const { port1, port2 } = new MessageChannel();
const deferred: (() => void)[] = [];
port1.addEventListener("message", () => deferred.shift()?.());
port1.start();

const lane = hostLane(
  (message) => self.postMessage(message),
  (call) => {
    deferred.push(call);
    port2.postMessage(null);
  },
);
self.addEventListener("message", (event: MessageEvent<ToLane>) => lane.send(event.data));
