import { Expand, LayoutGrid, ListTree, Maximize, Network, Palette, PanelBottom, PanelLeft } from "lucide-react";
import { PanelRight, SunMoon, ZoomIn, ZoomOut, type LucideIcon } from "lucide-react";
import { msg, type Message } from "../../../../core/message.ts";
import { stacksOf } from "../../../../report/stacks.ts";
import type { Pane } from "../../../store/view/frame-slice.ts";
import { toggleTheme } from "../../../store/view/theme.ts";
import { isNarrowNow } from "../../shell/use-is-narrow.ts";
import { isPaneShown, togglePane } from "../../shell/use-panes.ts";
import type { Command } from "../command.ts";
import { ask, type Action } from "../use-action.ts";

const paneCommand = (pane: Pane, icon: LucideIcon, show: Message, hide: Message): Command => ({
  name: (state) => (isPaneShown(state, pane, isNarrowNow()) ? hide : show),
  icon,
  aliases: msg`show hide fold`,
  applies: (state) => pane !== "job" || !state.isPractice,
  run: (state) => togglePane(state, pane, isNarrowNow()),
});

const onDrawing = (action: Action, name: Message, icon: LucideIcon, key: string): Command => ({
  name,
  icon,
  keys: [{ key }],
  applies: ({ overview, treeFills }) => !overview && !treeFills,
  run: () => ask(action),
});

export const FIT = onDrawing("fit", msg`Fit the sheet`, Maximize, "0");

export const ZOOM_COMMANDS: readonly Command[] = [
  onDrawing("zoom-in", msg`Zoom in`, ZoomIn, "+"),
  onDrawing("zoom-out", msg`Zoom out`, ZoomOut, "−"),
  FIT,
];

export const OVERVIEW: Command = {
  name: ({ overview }) => (overview ? msg`Leave the overview` : msg`Overview`),
  icon: LayoutGrid,
  aliases: msg`all sheets`,
  applies: ({ job }) => job.sheets.length > 0,
  run: ({ overview, setOverview, showPane }) => {
    showPane("pattern");
    setOverview(!overview);
  },
};

export const THEME: Command = {
  name: ({ theme }) => (theme === "dark" ? msg`Light theme` : msg`Dark theme`),
  icon: SunMoon,
  aliases: msg`dark light mode`,
  run: toggleTheme,
};

const isWide = (): boolean => !isNarrowNow();

export const VIEW_COMMANDS: readonly Command[] = [
  paneCommand("job", PanelLeft, msg`Show the job pane`, msg`Hide the job pane`),
  paneCommand("plan", PanelRight, msg`Show the plan pane`, msg`Hide the plan pane`),
  paneCommand("tree", Network, msg`Show the cut tree`, msg`Hide the cut tree`),
  {
    name: ({ treeFills }) => (treeFills ? msg`Show the sheet with the tree` : msg`Fill the window with the tree`),
    icon: Expand,
    applies: isWide,
    run: ({ treeFills, setTreeFills }) => setTreeFills(!treeFills),
  },
  ...(["below", "beside"] as const).map((side): Command => ({
    name: side === "below" ? msg`Put the tree below the sheet` : msg`Put the tree beside the sheet`,
    icon: side === "below" ? PanelBottom : PanelRight,
    applies: ({ treeSide }) => isWide() && treeSide !== side,
    run(state) {
      state.showPane("tree");
      state.setTreeSide(side);
    },
  })),
  {
    name: msg`Fit the tree`,
    icon: Maximize,
    applies: (state) => isPaneShown(state, "tree", isNarrowNow()),
    run: () => ask("fit-tree"),
  },
  { name: msg`Outline`, icon: ListTree, aliases: msg`cut tree list`, run: (state) => state.showPlanView("outline") },
  OVERVIEW,
  {
    name: ({ colouring }) => (colouring === "stack" ? msg`Colour by parts` : msg`Colour by stacks`),
    icon: Palette,
    aliases: msg`color`,
    applies: ({ job }) => stacksOf(job).names.length > 0,
    run: ({ colouring, setColouring }) => setColouring(colouring === "stack" ? "part" : "stack"),
  },
  ...ZOOM_COMMANDS,
];
