import { Bookmark, Columns3, Eraser, PinOff, Settings2, SkipForward, TrendingUp, Wrench } from "lucide-react";
import { Activity, Scissors } from "lucide-react";
import { msg, type Message } from "../../../../core/message.ts";
import { sameLayouts } from "../../../../core/plan-difference.ts";
import { startEmpty } from "../../../store/hand/hand-commands.ts";
import { continuationOf } from "../../../store/saw/cut-facts.ts";
import { hasPlanToCut } from "../../../store/saw/saw-slice.ts";
import { isDamaged } from "../../../store/selectors.ts";
import { isLive } from "../../../store/solving/live-slice.ts";
import type { State } from "../../../store/state.ts";
import type { Command } from "../command.ts";
import { ask } from "../use-action.ts";
import { inPractice, KEYED } from "./keyed.ts";

function lacksValidPlan(state: State): Message | null {
  if (state.run) return msg`The solver is still at work`;
  return hasPlanToCut(state) ? null : msg`It needs a valid plan`;
}

const isKept = ({ keptPlans, solved }: State): boolean =>
  solved !== null && keptPlans.some(({ plan }) => sameLayouts(plan.layouts, solved.plan.layouts));

export const REPAIR: Command = {
  name: msg`Repair the plan`,
  icon: Wrench,
  applies: (state) => isDamaged(state) && !state.isPractice,
  run: (state) => state.repair(),
};

export const START_EMPTY: Command = {
  name: msg`Start from empty sheets`,
  icon: Eraser,
  aliases: msg`clear by hand`,
  obstacle: ({ solved }) => (solved?.plan.layouts.length ? null : msg`The sheets are empty`),
  run: (_, store) => startEmpty(store),
};

export const PLAN_COMMANDS: readonly Command[] = [
  KEYED.solve,
  {
    name: msg`Keep improving`,
    icon: TrendingUp,
    obstacle: (state) =>
      inPractice(state) ??
      lacksValidPlan(state) ??
      (state.solved?.plan.status === "optimal" ? msg`This plan is proven optimal` : null),
    run: (state) => state.keepImproving(),
  },
  {
    name: (state) => (isLive(state) ? msg`Turn Live off` : msg`Turn Live on`),
    icon: Activity,
    obstacle: (state) =>
      inPractice(state) ?? (state.settings.method === "auto" ? null : msg`It needs the Automatic method`),
    run: (state) => state.setLive(!isLive(state)),
  },
  {
    name: msg`Solve settings…`,
    icon: Settings2,
    aliases: msg`time limit method seed`,
    obstacle: inPractice,
    run: () => requestAnimationFrame(() => ask("solve-settings")),
  },
  REPAIR,
  START_EMPTY,
  {
    name: msg`Unpin all`,
    icon: PinOff,
    applies: ({ job }) => Boolean(job.pins?.length),
    run: (state) => state.unpinAll(),
  },
  {
    name: msg`Keep plan`,
    icon: Bookmark,
    obstacle: (state) => inPractice(state) ?? lacksValidPlan(state) ?? (isKept(state) ? msg`It is kept` : null),
    run: (state) => state.keepPlan(),
  },
  {
    name: msg`Kept plans…`,
    icon: Columns3,
    aliases: msg`compare`,
    obstacle: ({ keptPlans }) => (keptPlans.length > 0 ? null : msg`No plan is kept yet`),
    run: (state) => state.showDialog("kept"),
  },
  {
    name: ({ isAtSaw }) => (isAtSaw ? msg`Return to the planner` : msg`At the saw`),
    icon: Scissors,
    aliases: msg`cutting steps tick off`,
    obstacle: (state) => inPractice(state) ?? (state.sawing || state.isAtSaw ? null : lacksValidPlan(state)),
    run: (state) => state.showSaw(!state.isAtSaw),
  },
  {
    name: msg`Continue from here…`,
    icon: SkipForward,
    applies: (state) =>
      !state.isPractice &&
      !continuationOf(state) &&
      (state.sawing !== null || (Boolean(state.step) && !lacksValidPlan(state))),
    run: (state) => state.showContinuing(true),
  },
];

export const PLAYER_COMMANDS: readonly Command[] = [
  KEYED.play,
  KEYED.previousCut,
  KEYED.nextCut,
  KEYED.explode,
  {
    name: msg`Show the finished pattern`,
    icon: SkipForward,
    applies: ({ step, explosion }) => step !== null || explosion > 0,
    run: (state) => state.assemble(),
  },
];
