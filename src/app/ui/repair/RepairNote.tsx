import { Check, TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import { say, t, msg, plural, type Message } from "../../../core/message.ts";
import type { Solved } from "../../storage/document.ts";
import { repairNewsOf, type RepairNews } from "../../store/saw/repair-slice.ts";
import type { State } from "../../store/state.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import type { Look } from "../controls/Button.tsx";
import { OnceButton } from "../controls/OnceButton.tsx";
import type { Reach, Repair } from "../../../core/repair.ts";
import { nodeAt } from "../../../core/cut-tree/tree.ts";
import { partsText } from "./parts-text.ts";
import "./RepairNote.css";

interface Action {
  readonly label: string;
  readonly run: () => void;
  readonly look?: Look;
}

interface Note {
  readonly tone: "bad" | "warn" | "good" | "plain";
  readonly title: string;
  readonly detail?: string;
  readonly side?: Action;
  readonly main: Action;
}

function noteOn(state: State, solved: Solved, news: RepairNews | null, hasTicks: boolean): Note {
  const { repair, markEveryCopy, dismissRepairNews, showContinuing, solve, takeBack } = state;
  const dismiss = { label: t`OK`, run: dismissRepairNews };
  const damage: Note | null =
    solved.faults.length > 0
      ? {
          tone: "bad",
          title: damageText(solved),
          main: { label: t`Repair`, run: () => void repair(), look: "primary" },
        }
      : null;
  const replan = hasTicks
    ? { label: t`Continue from here…`, run: () => showContinuing(true) }
    : { label: t`Solve again`, run: () => void solve() };

  switch (news?.kind) {
    case "split":
      return {
        ...(damage ?? { tone: "plain", title: t`The defect hits no part`, main: dismiss }),
        detail: t`It is on this one sheet, which is now listed on its own.`,
        side: { label: t`Mark all copies`, run: markEveryCopy },
      };
    case "running":
      return news.best
        ? {
            tone: "plain",
            title: t`Looking for a better repair…`,
            detail: t`So far: ${repairDetail(news.best, solved)}`,
            main: { label: t`Use this one`, run: news.stop },
          }
        : { tone: "plain", title: t`Repairing…`, main: { label: t`Cancel`, run: news.stop } };
    case "repaired": {
      const isWhole = news.repair.lost.length === 0;
      return {
        tone: isWhole ? "good" : "warn",
        title: repairTitle(news.repair),
        detail: repairDetail(news.repair, news.before),
        side: isWhole ? { label: t`Undo repair`, run: () => takeBack(news.change) } : replan,
        main: dismiss,
        ...(news.repair.overtaken.length > 0 && { side: dismiss, main: { ...replan, look: "primary" } }),
      };
    }
    case "failed":
      return { tone: "bad", title: t`This cannot be repaired`, detail: say(news.reason), side: replan, main: dismiss };
    default:
      return {
        ...damage!,
        ...(hasTicks && { side: replan }),
        ...(state.sawing?.plan === solved.plan && { detail: t`A repair keeps the cuts that are made.` }),
      };
  }
}

/** Shown while `hasRepairNote`. Its main button stays the same element throughout, so that it keeps the focus. */
export function RepairNote(): ReactElement | null {
  const planner = usePlannerNow();
  const solved = usePlanner((state) => state.solved);
  const news = usePlanner(repairNewsOf);
  const hasTicks = usePlanner((state) => state.sawing !== null);
  if (!solved || (!news && solved.faults.length === 0)) return null;
  const { tone, title, detail, side, main } = noteOn(planner(), solved, news, hasTicks);
  return (
    <section className="repair-note" aria-label={t`Repair`} data-tone={tone}>
      <div className="repair-text" role="status">
        {tone === "good" ? <Check /> : tone !== "plain" && <TriangleAlert />}
        <p>
          <strong>{title}</strong> {detail && <span className="soft">{detail}</span>}
        </p>
      </div>
      <div className="repair-actions">
        {side && <OnceButton onPress={side.run}>{side.label}</OnceButton>}
        <OnceButton look={main.look ?? "outlined"} onPress={main.run}>
          {main.label}
        </OnceButton>
      </div>
    </section>
  );
}

const REACH_TEXTS: Readonly<Record<Reach, Message>> = {
  piece: msg`Repaired within the piece`,
  strip: msg`Repaired within the strip`,
  sheet: msg`Repaired on the same sheet`,
  leftovers: msg`Repaired with leftovers`,
  "new-sheet": msg`Repaired with more stock`,
  "later-sheets": msg`Repaired by replanning later sheets`,
};

/** What the defects do to a plan that has no other faults. */
export function damageText({ job, plan, faults }: Solved): string {
  const hit = faults.flatMap(({ rule, layout = 0, path = [] }) => {
    const { root, count } = plan.layouts[layout];
    const node = nodeAt(root, path);
    return rule === "defect" && node?.kind === "part" ? Array<string>(count).fill(node.part) : [];
  });
  return hit.length > 0 ? t`A defect hits ${partsText(job, hit)}` : t`A cut runs through a defect`;
}

function repairTitle({ reach, lost }: Repair): string {
  return lost.length > 0
    ? t`Repaired, with ${plural(lost.length, "# part", "# parts")} left out`
    : say(REACH_TEXTS[reach]);
}

export function repairDetail({ plan, moved, lost, overtaken, progress }: Repair, before: Solved): string {
  const more = plan.summary.sheets - before.plan.summary.sheets;
  const placeless = [...lost];
  for (const id of overtaken) placeless.splice(placeless.indexOf(id), 1);
  return [
    overtaken.length > 0 &&
      t`${partsText(before.job, overtaken)} cannot come off in turn: a later part of the stack is cut. Continue from here remakes what is missing first.`,
    placeless.length > 0 && t`No place was found for ${partsText(before.job, placeless)}.`,
    moved > 0 ? t`${plural(moved, "# part", "# parts")} placed anew.` : t`No other part moved.`,
    more > 0 && say(plural(more, "# sheet more.", "# sheets more.")),
    more < 0 && say(plural(-more, "# sheet fewer.", "# sheets fewer.")),
    progress.length > 0 && t`The cuts that are made stay.`,
  ]
    .filter(Boolean)
    .join(" ");
}
