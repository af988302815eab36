import { msg, plural, t } from "../../../core/message.ts";
import { percentText } from "../../../report/amounts.ts";
import type { Card } from "../../storage/card.ts";

const STATES = {
  stale: msg`plan out of date`,
  broken: msg`plan breaks rules`,
  partial: msg`some parts unplaced`,
} as const;

export function figuresText({ partTypes, plan }: Card): string {
  const types = plural(partTypes, "# part type", "# part types");
  if (!plan) return t`${types} · no plan yet`;
  if (plan.state === "stale" || plan.state === "broken") return t`${types} · ${STATES[plan.state]}`;
  const last = plan.state === "partial" ? STATES.partial : t`${percentText(plan.yield)} yield`;
  return t`${plural(plan.parts, "# part", "# parts")} on ${plural(plan.sheets, "# sheet", "# sheets")} · ${last}`;
}

export function cuttingText({ ending }: Card): string {
  return ending === "continued" ? t`Planned again` : ending === "all-cut" ? t`All cut` : t`At the saw`;
}

export function changeText(savedAt: number, now = new Date()): string {
  if (savedAt === 0) return "";
  const then = new Date(savedAt);
  const yesterday = new Date(now.getFullYear(), now.getMonth(), now.getDate() - 1);
  const time = then.toLocaleTimeString(undefined, { timeStyle: "short" });
  if (then.toDateString() === now.toDateString()) return t`Today, ${time}`;
  if (then.toDateString() === yesterday.toDateString()) return t`Yesterday, ${time}`;
  return then.toLocaleDateString("en", { dateStyle: "medium" });
}

/** Whether the name holds every word of the search, whatever the case and the accents. */
export function matches(name: string, search: string): boolean {
  const plain = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  return plain(search)
    .split(/\s+/)
    .every((word) => plain(name).includes(word));
}
