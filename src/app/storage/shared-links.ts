import * as z from "zod/mini";
import { digest } from "./digest.ts";
import { readListPreference, writePreference } from "./preferences.ts";

const PREFERENCE = "sharedLinks";
const MOST_LINKS = 200;
const ENTRY = z.object({ link: z.string(), jobId: z.string() });

export function rememberLink(fragment: string, jobId: string): void {
  const link = digest(fragment);
  const others = readListPreference(PREFERENCE, ENTRY).filter((each) => each.link !== link || each.jobId !== jobId);
  writePreference(PREFERENCE, JSON.stringify([{ link, jobId }, ...others].slice(0, MOST_LINKS)));
}

/** The jobs in this browser that the link was made from. */
export function sourcesOfLink(fragment: string): string[] {
  const link = digest(fragment);
  return readListPreference(PREFERENCE, ENTRY).flatMap((each) => (each.link === link ? each.jobId : []));
}
