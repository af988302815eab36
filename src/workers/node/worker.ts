import { parentPort } from "node:worker_threads";
import { hostLane } from "../lane-host.ts";

const lane = hostLane((message) => parentPort?.postMessage(message), setImmediate);
parentPort?.on("message", lane.send);
