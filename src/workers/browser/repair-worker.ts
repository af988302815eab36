import type { RepairRequest } from "../../core/repair.ts";
import { repairs } from "../../solvers/auto/repair/repair.ts";
import { failureOf } from "../failure.ts";
import type { RepairReply } from "./repair.ts";

const reply = (message: RepairReply): void => self.postMessage(message);

self.addEventListener("message", ({ data }: MessageEvent<RepairRequest>) => {
  try {
    for (const repair of repairs(data)) reply({ repair });
    reply({ failure: null });
  } catch (error) {
    reply({ failure: failureOf(error) });
  }
});
