import { msg, type Message } from "../../core/message.ts";

/** "a5", of "A5_batch.csv". */
export function instanceOf(fileName = ""): string | undefined {
  return /^(.+)_(batch|defects)\b/i.exec(fileName)?.[1].toLowerCase();
}

/** Null unless the names of the files say that they are of two instances. */
export function whyNotOneInstance(batch: string, defects: string): Message | null {
  const [ours, theirs] = [instanceOf(batch), instanceOf(defects)];
  return ours && theirs && ours !== theirs ? msg`${batch} and ${defects} are named for different instances` : null;
}
