import { Menu as MenuIcon } from "lucide-react";
import type { ReactElement } from "react";
import { Header, MenuSection, Separator } from "react-aria-components";
import type { Job } from "../../../core/job.ts";
import { say, t } from "../../../core/message.ts";
import { EXAMPLES } from "../../examples/examples.ts";
import { saveChallengeSolution, saveJob, savePlan } from "../../store/files/files.ts";
import { suitsChallenge } from "../../store/files/suits-challenge.ts";
import { isPractice } from "../../store/selectors.ts";
import { usePlanner, usePlannerNow, usePlannerStore } from "../store-context.ts";
import { toggleTheme } from "../../store/view/theme.ts";
import { Button } from "../controls/Button.tsx";
import { Command, Menu } from "../controls/Menu.tsx";
import { printFrom } from "../export/printing.ts";
import { openNewJob } from "../job/parts/new-job.ts";
import { useStockDialog } from "../job/stock/StockRow.tsx";
import { LearnCommands } from "../learn/Learn.tsx";
import { chooseFiles, chord } from "./shortcuts.ts";

interface FileProps {
  readonly withShortcuts: boolean;
  readonly openStock: () => void;
}

function FileCommands({ withShortcuts, openStock }: FileProps): ReactElement {
  const store = usePlannerStore();
  const planner = store.getState;
  const hasPlan = usePlanner((state) => state.solved?.job === state.job);
  const isChallenge = usePlanner((state) => suitsChallenge(state.job));
  const isValid = usePlanner((state) => state.solved?.faults.length === 0);
  const shortcut = (key: string): string | undefined => (withShortcuts ? chord(key) : undefined);
  return (
    <>
      <Command label={t`New job`} onAction={() => openNewJob(planner())} />
      <Command label={t`All jobs…`} onAction={() => planner().showDialog("jobs")} />
      <Command label={t`Open job or plan…`} shortcut={shortcut("O")} onAction={() => chooseFiles(store)} />
      <Command
        label={t`Import a list…`}
        description={t`Parts, sheets or defects in CSV or XLSX`}
        onAction={() => chooseFiles(store)}
      />
      <Separator />
      <Command label={t`Share…`} onAction={() => planner().showDialog("share")} />
      <Command label={t`Save job`} shortcut={shortcut("S")} onAction={() => saveJob(planner())} />
      <Command label={t`Save plan`} isDisabled={!hasPlan} onAction={() => savePlan(planner())} />
      <Command
        label={t`Print…`}
        shortcut={shortcut("P")}
        isDisabled={!hasPlan}
        onAction={() => void printFrom(store)}
      />
      {isChallenge && (
        <Command
          label={t`Save challenge solution`}
          description={t`In the format of ROADEF 2018`}
          isDisabled={!hasPlan || !isValid}
          onAction={() => void saveChallengeSolution(planner())}
        />
      )}
      <Separator />
      <Command label={t`Offcut stock…`} onAction={openStock} />
      <Command
        label={t`Keyboard shortcuts`}
        shortcut={withShortcuts ? "?" : undefined}
        onAction={() => planner().showDialog("keys")}
      />
    </>
  );
}

function ExampleCommands(): ReactElement[] {
  const { openJob, solve } = usePlannerNow()();
  function open(job: Job): void {
    openJob(job);
    void solve();
  }
  return EXAMPLES.map(({ job, description }) => (
    <Command key={job.name} label={job.name} description={say(description)} onAction={() => open(job)} />
  ));
}

export function WideMenus(): ReactElement {
  const planner = usePlannerNow();
  const [openStock, stockDialog] = useStockDialog();
  const practises = usePlanner(isPractice);
  return (
    <>
      {!practises && (
        <>
          <Menu trigger={<Button>{t`File`}</Button>}>
            <FileCommands withShortcuts openStock={openStock} />
          </Menu>
          <Button onPress={() => planner().showDialog("jobs")}>{t`Jobs`}</Button>
          <Menu trigger={<Button>{t`Examples`}</Button>}>
            <ExampleCommands />
          </Menu>
        </>
      )}
      <Menu trigger={<Button>{t`Learn`}</Button>}>
        <LearnCommands />
      </Menu>
      {stockDialog}
    </>
  );
}

export function CompactMenu(): ReactElement {
  const planner = usePlannerNow();
  const isDark = usePlanner((state) => state.theme === "dark");
  const [openStock, stockDialog] = useStockDialog();
  const practises = usePlanner(isPractice);
  const trigger = (
    <Button className="button-icon" aria-label={t`Menu`}>
      <MenuIcon />
    </Button>
  );
  return (
    <>
      <Menu trigger={trigger}>
        {!practises && (
          <>
            <FileCommands withShortcuts={false} openStock={openStock} />
            <Separator />
            <MenuSection>
              <Header>{t`Examples`}</Header>
              <ExampleCommands />
            </MenuSection>
            <Separator />
          </>
        )}
        <MenuSection>
          <Header>{t`Learn`}</Header>
          <LearnCommands />
        </MenuSection>
        <Separator />
        <Command label={isDark ? t`Light theme` : t`Dark theme`} onAction={() => toggleTheme(planner())} />
      </Menu>
      {stockDialog}
    </>
  );
}
