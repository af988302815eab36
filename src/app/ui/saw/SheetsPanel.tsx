import type { ReactElement } from "react";
import { countValue, t } from "../../../core/message.ts";
import { progressOf } from "../../../core/saw/progress.ts";
import { isFinished } from "../../../core/saw/saw-plan.ts";
import { Button } from "../controls/Button.tsx";
import { Panel, usePages } from "./Panel.tsx";
import { SheetMap } from "./SheetMap.tsx";
import type { Work } from "./use-cursor.ts";
import { longFirst, sheetName } from "./words.ts";

const PER_PAGE = 48;

interface Props extends Work {
  readonly current: number | undefined;
  readonly onChoose: (place: number) => void;
  readonly onContinue: () => void;
  readonly onStartOver: () => void;
  readonly onClose: () => void;
}

export function SheetsPanel(props: Props): ReactElement {
  const { plan, progress, current, onChoose, onContinue, onStartOver, onClose } = props;
  const [places, pager] = usePages(plan.sheetCount, PER_PAGE, [t`Earlier`, t`Later`], current);
  const actions = (
    <>
      {pager}
      <Button look="outlined" onPress={onContinue}>{t`Continue from here…`}</Button>
      <Button look="outlined" isDisabled={progress.length === 0} onPress={onStartOver}>{t`Start over…`}</Button>
    </>
  );
  return (
    <Panel title={t`Sheets`} onClose={onClose} actions={actions}>
      <div className="saw-sheets">
        {places.map((place) => {
          const copy = progressOf(progress, plan.copyAt(place));
          const isDone = isFinished(plan, copy);
          return (
            <Button key={place} look="outlined" aria-current={place === current} onPress={() => onChoose(place)}>
              <SheetMap plan={plan} layout={copy.layout} />
              <span className="saw-sheet-title">
                <strong>{t`Sheet ${countValue(place + 1)}`}</strong>{" "}
                {(isDone || copy.done > 0) && <em data-done={isDone}>{isDone ? t`Done` : t`Begun`}</em>}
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
