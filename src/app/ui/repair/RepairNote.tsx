import { Check, TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import type { Solved } from "../../storage/document.ts";
import { repairNewsOf, type RepairNews } from "../../store/saw/repair-slice.ts";
import { planner, usePlanner } from "../../store/store.ts";
import { Button } from "../controls/Button.tsx";
import { damageText, repairDetail, repairTitle } from "./repair-words.ts";
import "./RepairNote.css";

interface Action {
  readonly label: string;
  readonly run: () => void;
}

interface Note {
  readonly tone: "bad" | "warn" | "good" | "plain";
  readonly title: string;
  readonly detail?: string;
  readonly side?: Action;
  readonly main: Action;
}

function noteOn(solved: Solved, news: RepairNews | null, hasTicks: boolean): Note {
  const { repair, markEveryCopy, dismissRepairNews, showContinuing, solve, undo } = planner();
  const dismiss = { label: "OK", run: dismissRepairNews };
  const damage: Note | null =
    solved.faults.length > 0
      ? { tone: "bad", title: damageText(solved), main: { label: "Repair", run: () => void repair() } }
      : null;
  const replan = hasTicks
    ? { label: "Continue from here…", run: () => showContinuing(true) }
    : { label: "Solve again", run: () => void solve() };

  switch (news?.kind) {
    case "split":
      return {
        ...(damage ?? { tone: "plain", title: "The defect hits no part", main: dismiss }),
        detail: "It is on this one sheet, which is now listed on its own.",
        side: { label: "Mark all copies", run: markEveryCopy },
      };
    case "running":
      return news.best
        ? {
            tone: "plain",
            title: "Looking for a better repair…",
            detail: `So far: ${repairDetail(news.best, solved)}`,
            main: { label: "Use this one", run: news.stop },
          }
        : { tone: "plain", title: "Repairing…", main: { label: "Cancel", run: news.stop } };
    case "repaired": {
      const isWhole = news.repair.lost.length === 0;
      return {
        tone: isWhole ? "good" : "warn",
        title: repairTitle(news.repair),
        detail: repairDetail(news.repair, news.before),
        side: isWhole ? { label: "Undo repair", run: undo } : replan,
        main: dismiss,
      };
    }
    case "failed":
      return { tone: "bad", title: "This cannot be repaired", detail: news.reason, side: replan, main: dismiss };
    default:
      return { ...damage!, ...(hasTicks && { detail: "A repair keeps the cuts that are made.", side: replan }) };
  }
}

/** Shown while `hasRepairNote`. Its main button stays the same element throughout, so that it keeps the focus. */
export function RepairNote(): ReactElement | null {
  const solved = usePlanner((state) => state.solved);
  const news = usePlanner(repairNewsOf);
  const hasTicks = usePlanner((state) => state.sawing !== null);
  if (!solved || (!news && solved.faults.length === 0)) return null;
  const { tone, title, detail, side, main } = noteOn(solved, news, hasTicks);
  return (
    <section className="repair-note" aria-label="Repair" data-tone={tone}>
      <div className="repair-text" role="status">
        {tone === "good" ? <Check /> : tone !== "plain" && <TriangleAlert />}
        <p>
          <strong>{title}</strong> {detail && <span className="soft">{detail}</span>}
        </p>
      </div>
      <div className="repair-actions">
        {side && <Button onPress={side.run}>{side.label}</Button>}
        <Button look={main.label === "Repair" ? "primary" : "outlined"} onPress={main.run}>
          {main.label}
        </Button>
      </div>
    </section>
  );
}
