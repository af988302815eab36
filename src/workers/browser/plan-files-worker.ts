import { writePlanFile } from "../../report/plan-files.ts";
import { failureOf } from "../failure.ts";
import type { FileReply, FileTask } from "./plan-files.ts";

const reply = (message: FileReply): void => self.postMessage(message);

self.addEventListener("message", ({ data }: MessageEvent<FileTask>) => {
  writePlanFile(...data).then(
    (content) => reply({ content }),
    (error: unknown) => reply({ failure: failureOf(error) }),
  );
});
