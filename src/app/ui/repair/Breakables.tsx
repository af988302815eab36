import { useMemo, type ReactElement } from "react";
import { ToggleButton } from "react-aria-components";
import { countValue, t } from "../../../core/message.ts";
import { breakables, isSameBreakage, type Breakage } from "../../../core/saw/remaining-job.ts";
import { usePages } from "../saw/Panel.tsx";
import { SheetMap } from "../saw/SheetMap.tsx";
import type { Work } from "../saw/use-cursor.ts";
import { longFirst } from "../saw/words.ts";

const PER_PAGE = 12;

interface Props extends Work {
  readonly broken: readonly Breakage[];
  readonly onMark: (what: Breakage, isBroken: boolean) => void;
}

export function Breakables({ plan, progress, broken, onMark }: Props): ReactElement | null {
  const all = useMemo(() => breakables(plan, progress), [plan, progress]);
  const [places, pager] = usePages(all.length, PER_PAGE, [t`Earlier`, t`Later`]);
  if (all.length === 0) return null;
  return (
    <>
      <h3>{t`Loose pieces and sheets`}</h3>
      <div className="saw-sheets">
        {places.map((index) => {
          const what = all[index];
          const sheet = countValue(plan.placeOf(what) + 1);
          const { layout, piece } = what;
          const isBroken = broken.some((each) => isSameBreakage(each, what));
          return (
            <ToggleButton
              key={index}
              className="button button-outlined"
              isSelected={isBroken}
              onChange={(breaks) => onMark(what, breaks)}
            >
              <div aria-hidden>
                <SheetMap plan={plan} layout={layout} marked={piece ?? undefined} />
              </div>
              <strong>{piece ? t`Piece of sheet ${sheet}` : t`Sheet ${sheet}`}</strong>{" "}
              <span className="soft">{longFirst(piece ?? plan.sheetOf(layout), plan.job.unit)}</span>{" "}
              {isBroken && <em>{t`Broken`}</em>}
            </ToggleButton>
          );
        })}
      </div>
      {pager}
    </>
  );
}
