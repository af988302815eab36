import type { Job } from "../../core/job.ts";
import { analyze } from "../../solvers/analysis/analyze.ts";
import { failureOf } from "../failure.ts";
import type { AnalysisReply } from "./analysis.ts";

const reply = (message: AnalysisReply): void => self.postMessage(message);

self.addEventListener("message", ({ data }: MessageEvent<Job>) => {
  try {
    reply({ analysis: analyze(data, { onFigures: (figures) => reply({ figures }) }) });
  } catch (error) {
    reply({ failure: failureOf(error) });
  }
});
