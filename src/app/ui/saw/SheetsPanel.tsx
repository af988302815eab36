import { useState, type ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { progressOf, type SawProgress } from "../../../core/saw/progress.ts";
import { isFinished, type SawPlan } from "../../../core/saw/saw-plan.ts";
import { numberText } from "../../../report/amounts.ts";
import { Button } from "../controls/Button.tsx";
import { Pager, Panel } from "./Panel.tsx";
import { SheetMap } from "./SheetMap.tsx";
import { longFirst, sheetName } from "./words.ts";

const PER_PAGE = 48;

interface Props {
  readonly plan: SawPlan;
  readonly progress: SawProgress;
  readonly current: number | undefined;
  readonly onChoose: (place: number) => void;
  readonly onContinue: () => void;
  readonly onStartOver: () => void;
  readonly onClose: () => void;
}

export function SheetsPanel(props: Props): ReactElement {
  const { plan, progress, current, onChoose, onContinue, onStartOver, onClose } = props;
  const [page, setPage] = useState(Math.floor((current ?? 0) / PER_PAGE));
  const first = page * PER_PAGE;
  const places = Array.from({ length: Math.min(PER_PAGE, plan.sheetCount - first) }, (_, index) => first + index);
  const pages = Math.ceil(plan.sheetCount / PER_PAGE);
  const actions = (
    <>
      <Pager page={page} pages={pages} labels={[t`Earlier`, t`Later`]} onChange={setPage} />
      <Button look="outlined" onPress={onContinue}>{t`Continue from here…`}</Button>
      <Button look="outlined" isDisabled={progress.length === 0} onPress={onStartOver}>{t`Start over…`}</Button>
    </>
  );
  return (
    <Panel title={t`Sheets`} onClose={onClose} actions={actions}>
      <div className="saw-sheets">
        {places.map((place) => {
          const copy = progressOf(progress, plan.copyAt(place));
          const standing = isFinished(plan, copy) ? t`Done` : copy.done > 0 ? t`Begun` : null;
          return (
            <Button key={place} look="outlined" aria-current={place === current} onPress={() => onChoose(place)}>
              <SheetMap plan={plan} layout={copy.layout} />
              <span className="saw-sheet-title">
                <strong>{t`Sheet ${numberText(place + 1)}`}</strong>{" "}
                {standing && <em data-standing={standing}>{standing}</em>}
              </span>
              <span className="soft">
                {sheetName(plan, copy.layout) || longFirst(plan.sheetOf(copy.layout), plan.job.unit)}
              </span>
            </Button>
          );
        })}
      </div>
    </Panel>
  );
}
