import { byId, partLabel, type Job } from "../../../core/job.ts";
import { allOf, plural, type Message } from "../../../core/message.ts";
import { numberText } from "../../../report/amounts.ts";

const MOST_NAMES = 3;

/** Names a few parts, and counts more than that. */
export function partsText(job: Job, ids: readonly string[]): Message {
  const kinds = [...new Set(ids)];
  if (kinds.length > MOST_NAMES) return plural(ids.length, "# part", "# parts");
  const parts = byId(job.parts);
  const named = kinds.map((id) => {
    const [count, label] = [ids.filter((each) => each === id).length, partLabel(parts.get(id)!)];
    return count > 1 ? `${numberText(count)} × ${label}` : label;
  });
  return allOf(named);
}
