import { useState, type ReactElement } from "react";
import { ToggleButton } from "react-aria-components";
import { t } from "../../../core/message.ts";
import { isSpoiled, withSpoiled, type SawProgress } from "../../../core/saw/progress.ts";
import { isHit, partsCut, type SawPlan } from "../../../core/saw/saw-plan.ts";
import { numberText } from "../../../report/amounts.ts";
import { Pager } from "./Panel.tsx";
import { boardNamer, longFirst } from "./words.ts";

const PER_PAGE = 60;

interface Props {
  readonly title?: string;
  readonly plan: SawPlan;
  readonly progress: SawProgress;
  readonly onChange: (progress: SawProgress) => void;
}

/** The parts that have come off, newest first, to be marked as spoiled. */
export function CutParts({ title, plan, progress, onChange }: Props): ReactElement | null {
  const [page, setPage] = useState(0);
  const nameOf = boardNamer(plan.job);
  const cut = progress.flatMap((copy) => partsCut(plan, copy).map((board) => ({ copy, board }))).toReversed();
  if (cut.length === 0) return null;
  return (
    <>
      {title && <h3>{title}</h3>}
      <div className="saw-parts">
        {cut.slice(page * PER_PAGE, (page + 1) * PER_PAGE).map(({ copy, board }) => {
          const place = plan.placeOf(copy);
          const { number } = plan.passesOf(copy.layout)[board.madeBy!];
          const hit = isHit(plan, copy.layout, board);
          const spoiled = hit || isSpoiled(copy, board.path);
          return (
            <ToggleButton
              key={`${place} ${board.path.join()}`}
              className="button button-outlined"
              isSelected={spoiled}
              isDisabled={hit}
              onChange={(spoil) => onChange(withSpoiled(progress, copy, board.path, spoil))}
            >
              <span>
                <strong>{nameOf(board)}</strong>{" "}
                <span className="soft">
                  {t`${longFirst(board, plan.job.unit)} · sheet ${numberText(place + 1)}`}
                  {number !== null && t`, cut ${number}`}
                </span>
              </span>
              {spoiled && <em>{hit ? t`Has a defect` : t`Spoiled`}</em>}
            </ToggleButton>
          );
        })}
      </div>
      <Pager page={page} pages={Math.ceil(cut.length / PER_PAGE)} labels={[t`Newer`, t`Older`]} onChange={setPage} />
    </>
  );
}
