import { InputError } from "../../core/input-error.ts";
import { labelsPdf, planPdf, planPrintout } from "../../report/pdf/documents.ts";
import { failureOf } from "../failure.ts";
import { fetchFont } from "./documents-fonts.ts";
import type { DocumentReply, DocumentRequest } from "./documents-protocol.ts";

async function replyTo(request: DocumentRequest): Promise<DocumentReply> {
  const { job, plan } = request;
  try {
    if (request.kind === "labels") return await labelsPdf(job, plan, request.options, fetchFont);
    return await (request.kind === "plan" ? planPdf : planPrintout)(job, plan, request.paper, fetchFont);
  } catch (error) {
    return { failure: failureOf(error), isInput: error instanceof InputError };
  }
}

self.addEventListener("message", async ({ data }: MessageEvent<DocumentRequest>) => {
  self.postMessage(await replyTo(data));
});
