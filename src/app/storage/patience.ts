import { ExplainedError } from "../../core/input-error.ts";
import { msg } from "../../core/message.ts";

const PATIENCE_MS = 5000;

/** Storage that has broken down may never answer. This rejects if it has not after a few seconds. */
export function inTime<Result>(answer: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new ExplainedError(msg`The browser’s storage does not answer`)), PATIENCE_MS);
    void answer.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
