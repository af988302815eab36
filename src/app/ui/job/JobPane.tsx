import { CircleAlert } from "lucide-react";
import { lazy, useDeferredValue, useEffect, useState, type ReactElement } from "react";
import { Tab, TabList, TabPanel, Tabs } from "react-aria-components";
import { whyGroupsUnsolvable } from "../../../core/grain.ts";
import { msg, say, t } from "../../../core/message.ts";
import { onceFor } from "../../../core/once-for.ts";
import { draftKey } from "../../store/editing/draft-keys.ts";
import type { State } from "../../store/state.ts";
import { Guard, hole } from "../controls/Guard.tsx";
import { PartsTab } from "../first-screen.tsx";
import { useIsShown } from "../shell/use-panes.ts";
import { usePlanner, usePlannerStore } from "../store-context.ts";
import { showJobTab, useJobTabs, type JobTab } from "./job-tabs.ts";
// Sections and popovers outside the tabs need these before any tab has loaded.
import "../controls/Menu.css";
import "../controls/Section.css";
import "./JobPane.css";

const TABS = {
  parts: {
    title: msg`Parts`,
    drafts: ["part"],
    Content: PartsTab,
  },
  stock: {
    title: msg`Stock`,
    drafts: ["sheet", "defect", "material"],
    Content: lazy(async () => ({ default: (await import("./StockTab.tsx")).StockTab })),
  },
  rules: {
    title: msg`Rules`,
    drafts: ["rules"],
    Content: lazy(async () => ({ default: (await import("./RulesTab.tsx")).RulesTab })),
  },
};

const groupFault = onceFor(whyGroupsUnsolvable);

/** Whether something on the tab holds up Solve. */
function hasFault({ job, drafts }: State, tab: JobTab): boolean {
  if (tab === "stock" && job.sheets.length === 0) return true;
  if (tab === "rules" && job.grainGroups && groupFault(job)) return true;
  return Object.keys(drafts).some((key) => TABS[tab].drafts.some((kind) => key.startsWith(draftKey(kind))));
}

function JobTabTitle({ tab }: { readonly tab: JobTab }): ReactElement {
  const isFaulty = usePlanner((state) => hasFault(state, tab));
  return (
    <Tab id={tab}>
      {say(TABS[tab].title)}
      {isFaulty && <CircleAlert role="img" aria-label={t`has an error`} />}
    </Tab>
  );
}

export function JobPane(): ReactElement {
  const store = usePlannerStore();
  const tab = useJobTabs((state) => state.tab);
  // The tab before stays in sight until this one has loaded.
  const shown = useDeferredValue(tab);
  const { Content } = TABS[shown];
  const isShown = useIsShown("job");
  const [wasShown, setWasShown] = useState(isShown);
  if (isShown && !wasShown) setWasShown(true);
  useEffect(
    () =>
      store.subscribe(({ selectedDefect }, before) => {
        if (selectedDefect !== null && selectedDefect !== before.selectedDefect) showJobTab("stock");
      }),
    [store],
  );

  return (
    <Tabs className="job-pane" selectedKey={tab} onSelectionChange={(key) => showJobTab(key as JobTab)}>
      <TabList aria-label={t`Job`}>
        {(["parts", "stock", "rules"] as const).map((each) => (
          <JobTabTitle key={each} tab={each} />
        ))}
      </TabList>
      {/* A panel keeps its first id, so each tab has its own. The guard outlasts them, as it has one child. */}
      <Guard instead={hole}>
        <>
          <TabPanel key={shown} id={shown} className="job-tab" shouldForceMount>
            {wasShown && <Content />}
          </TabPanel>
        </>
      </Guard>
    </Tabs>
  );
}
